package org.trophic.engines.flows.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.trophic.api.model.Range;
import org.trophic.engines.flows.classify.NearbyEquilibrium;
import org.trophic.engines.flows.equations.VariationalEquations;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.engines.flows.integrate.FlowIntegrator;
import org.trophic.engines.flows.integrate.FlowOrbit;
import org.trophic.engines.flows.integrate.ZeroCrossing;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.paths.LimitCycle;

/**
 * Finds the attracting cycles of a planar flow that surround one equilibrium. Every cycle in the
 * plane surrounds one that is not a saddle, and so meets the ray that rises from it.
 *
 * <p>Method: orbits from points of the ray are followed until they return to it. A cycle lies where
 * the inner ones have moved out and the outer ones in. The search is refined where the displacement
 * nearly vanishes, as near a fold of cycles, and where orbits cease to return, as near a homoclinic
 * orbit.
 */
final class RayScan {
  /** The nearest point to the equilibrium, as a fraction of the window. */
  private static final double NEAREST = 1e-4;

  /** An orbit this many window sizes away has escaped. */
  private static final double FAR = 100;

  /** The return of an orbit: how far it has moved out, per unit of height, and when. */
  private record Return(double shift, double time) {
    static final Return NONE = new Return(Double.NaN, Double.NaN);
  }

  private final FlowIntegrator integrator;
  private final VectorField field;
  private final Shooting shooting;
  private final double[] centre;
  private final Range range;
  private final long mostSteps;
  private final double noise;
  private final TreeMap<Double, Return> returns = new TreeMap<>();
  private boolean unresolved;
  private boolean closedOrbits;

  RayScan(
      FlowIntegrator integrator, VectorField field, double[] centre, Range range, long mostSteps) {
    this.integrator = integrator;
    this.field = field;
    this.centre = centre;
    this.range = range;
    this.mostSteps = mostSteps;
    shooting = new Shooting(integrator, field, 2 * mostSteps);
    noise = 30 * integrator.method.precision();
  }

  List<LimitCycle> cycles(int samples) {
    double reach = Math.max(range.to() - centre[1], range.width() / 4);
    for (int k = 1, closed = 0; k <= samples; k++) {
      closed = side(reach * k / samples) == 0 ? closed + 1 : 0;
      closedOrbits |= closed == 3;
    }
    for (double height = reach / samples / 2; height > NEAREST * reach; height /= 64.0 / samples) {
      follow(height);
    }
    follow(1.5 * reach);
    follow(3 * reach);
    List<Double> heights = List.copyOf(returns.keySet());
    for (int k = 1; k + 1 < heights.size(); k++) {
      searchDip(heights.get(k - 1), heights.get(k), heights.get(k + 1));
    }
    var cycles = new ArrayList<LimitCycle>();
    heights = returns.keySet().stream().filter(height -> side(height) != 0).toList();
    for (int k = 1; k < heights.size(); k++) {
      double inner = side(heights.get(k - 1));
      double outer = side(heights.get(k));
      if (!(inner < 0) && !(outer > 0) && (inner > 0 || outer < 0)) {
        between(heights.get(k - 1), heights.get(k)).ifPresent(cycles::add);
      }
    }
    return cycles;
  }

  /** Tells whether several orbits in a row returned exactly, as they do around a centre. */
  boolean hasClosedOrbits() {
    return closedOrbits;
  }

  /**
   * Tells whether some orbit was abandoned before it had returned, escaped or converged to an
   * equilibrium.
   */
  boolean isUnresolved() {
    return unresolved;
  }

  /** Returns 1 if the orbit moves out, -1 if in, 0 if too little to tell, and NaN for no return. */
  private double side(double height) {
    double shift = follow(height).shift;
    return Math.abs(shift) * height < noise * (height + Math.abs(centre[1]))
        ? 0
        : Math.signum(shift);
  }

  /** Looks for a change of sign where the displacement comes closest to zero. */
  private void searchDip(double low, double middle, double high) {
    double sign = side(middle);
    double least = sign * follow(middle).shift;
    double lower = sign * follow(low).shift;
    double higher = sign * follow(high).shift;
    if (!(least > 0 && least < lower && least < higher && 2 * least < Math.max(lower, higher))) {
      return;
    }
    for (int step = 0; step < 14 && side(middle) == sign; step++) {
      double trial = middle + 0.382 * (high - middle > middle - low ? high - middle : low - middle);
      boolean better = sign * follow(trial).shift < sign * follow(middle).shift;
      double dropped = better ? middle : trial;
      middle = better ? trial : middle;
      low = dropped < middle ? dropped : low;
      high = dropped > middle ? dropped : high;
    }
  }

  private Optional<LimitCycle> between(double low, double high) {
    while (Double.isNaN(side(low) * side(high))) {
      if (high - low < Math.max(noise, 1e-8) * high) {
        return Optional.empty();
      }
      double middle = (low + high) / 2;
      boolean isInner =
          Double.isNaN(side(middle)) ? Double.isNaN(side(low)) : follow(middle).shift > 0;
      low = isInner ? middle : low;
      high = isInner ? high : middle;
    }
    double height =
        ZeroCrossing.rise(
            at -> -follow(at).shift,
            low,
            -follow(low).shift,
            high,
            -follow(high).shift,
            noise * high / 100);
    Return closing = follow(height);
    double[] point = {centre[0], centre[1] + height};
    // The displacement also changes sign, by a jump, where the ray meets a saddle's separatrix.
    return Math.abs(closing.shift) < Math.max(1e-6, 10 * noise)
        ? shooting.describe(shooting.steadyPoint(point, closing.time), closing.time)
        : Optional.empty();
  }

  private Return follow(double height) {
    return returns.computeIfAbsent(height, this::computeReturn);
  }

  private Return computeReturn(double height) {
    double[] start = {centre[0], centre[1] + height};
    FlowOrbit orbit = integrator.start(field, 0, start, VariationalEquations.NONE);
    orbit.limitSteps(mostSteps);
    double direction = Math.signum(orbit.velocity()[0]);
    double[] returned = {Double.NaN};
    double horizon = 1e12 * orbit.timeScale();
    orbit.advance(
        direction == 0 ? 0 : horizon,
        arc -> {
          double time =
              arc.from() > 0 ? arc.rise(state -> direction * (state[0] - centre[0])) : Double.NaN;
          if (!Double.isNaN(time) && arc.at(time)[1] > centre[1]) {
            returned[0] = time;
            arc.endAt(time);
            return false;
          }
          return Vectors.distance(arc.end(), centre, field.scales) < FAR
              && (orbit.steps() % 64 != 63 || !NearbyEquilibrium.hasCaptured(field, arc.end()));
        });
    unresolved |= orbit.steps() >= mostSteps;
    return Double.isNaN(returned[0])
        ? Return.NONE
        : new Return((orbit.state()[1] - start[1]) / height, returned[0]);
  }
}
