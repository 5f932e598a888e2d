package org.trophic.continuation.steady;

import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Range;
import org.trophic.continuation.DefiningSystem;
import org.trophic.continuation.EndReason;
import org.trophic.continuation.Metric;
import org.trophic.continuation.diagram.Solution;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The unknowns of an orbit that closes after some steps: its states at each step, then the varied
 * parameters, then any unknowns of a {@link CurveCondition}. An equilibrium has one step.
 */
record UnknownsLayout(ScaledEquations family, int steps) {
  /**
   * The rounding error in a zero state after a point has been located, relative to the state's
   * size.
   */
  private static final double ROUNDING = 1e-10;

  /** Returns the layout of an orbit, in units that suit it. */
  static UnknownsLayout around(ScaledEquations family, List<double[]> states, double[] parameters) {
    return new UnknownsLayout(family.around(states, parameters), states.size());
  }

  /** Returns this layout in units that suit some unknowns. */
  UnknownsLayout around(double[] u) {
    Solution at = solution(u, List.of());
    return around(family, at.states(), at.parameters());
  }

  /** Returns unknowns, or a direction, given in the units of another layout, in this one's. */
  double[] converted(UnknownsLayout from, double[] u) {
    if (from.family.equals(family)) {
      return u;
    }
    double[] converted = u.clone();
    for (int i = 0; i < size(); i++) {
      converted[i] *= from.family.unit(coordinate(i)) / family.unit(coordinate(i));
    }
    return converted;
  }

  /** Returns the index of the first parameter. */
  int parametersAt() {
    return steps * family.states();
  }

  int size() {
    return parametersAt() + family.parameters();
  }

  /** Returns the point of the {@link ScaledEquations} at one step. */
  double[] point(double[] u, int step) {
    int states = family.states();
    var point = new double[states + family.parameters()];
    System.arraycopy(u, step * states, point, 0, states);
    System.arraycopy(u, parametersAt(), point, states, family.parameters());
    return point;
  }

  private int coordinate(int unknown) {
    return unknown < parametersAt()
        ? unknown % family.states()
        : unknown - parametersAt() + family.states();
  }

  double[] unknowns(List<double[]> states, double[] parameters) {
    var joined = new double[0];
    for (double[] state : states) {
      joined = Vectors.join(joined, state);
    }
    double[] u = Vectors.join(joined, parameters);
    Arrays.setAll(u, i -> u[i] / family.unit(coordinate(i)));
    return u;
  }

  /** Returns an orbit in the model's units. */
  Solution solution(double[] u, List<Complex> eigenvalues) {
    var raw = new double[size()];
    Arrays.setAll(raw, i -> isRounding(u, i) ? 0 : u[i] * family.unit(coordinate(i)));
    return new Solution(
        Arrays.copyOfRange(raw, parametersAt(), size()),
        List.of(Matrices.of(raw, 0, steps, family.states())),
        family.isMap() ? steps : Double.NaN,
        List.of(),
        eigenvalues);
  }

  /** Returns the unknowns as {@link #solution} reports them. */
  double[] rounded(double[] u) {
    var rounded = new double[size()];
    Arrays.setAll(rounded, i -> isRounding(u, i) ? 0 : u[i]);
    return rounded;
  }

  /**
   * A state of a cycle may fall very low at one step, but is absent only if it is that low at every
   * step.
   */
  private boolean isRounding(double[] u, int unknown) {
    if (unknown >= parametersAt()) {
      return Math.abs(u[unknown]) < ROUNDING && family.range(coordinate(unknown)).contains(0);
    }
    for (int at = coordinate(unknown); at < parametersAt(); at += family.states()) {
      if (!(Math.abs(u[at]) < (at == unknown ? ROUNDING : 1e3 * ROUNDING))) {
        return false;
      }
    }
    return steps > 1 || Math.abs(u[unknown]) < 1e-3 * ROUNDING || !balancesItsEquation(u, unknown);
  }

  /** Next to a pitchfork a state can be tiny and yet exact, as the square of a small one is. */
  private boolean balancesItsEquation(double[] u, int state) {
    double[] point = point(u, 0);
    double[] zeroed = point.clone();
    for (int i = 0; i < family.states(); i++) {
      zeroed[i] = Math.abs(point[i]) < ROUNDING ? 0 : point[i];
    }
    double residual = family.at(point, 0).value()[state] - (family.isMap() ? point[state] : 0);
    double withZero = Math.abs(family.at(zeroed, 0).value()[state]);
    return withZero > 1e3 * Math.abs(residual)
        && withZero > 1e-6 * family.termSizes(zeroed, 0)[state];
  }

  /** Returns scales that shrink with the unknowns, so that what happens near zero is resolved. */
  double[] scales(double[] u) {
    var scales = new double[u.length];
    Arrays.fill(scales, 1);
    for (int i = 0; i < size(); i++) {
      int coordinate = coordinate(i);
      double unit = family.unit(coordinate);
      scales[i] =
          i < parametersAt()
              ? Math.min(width(coordinate), 0.05 + 2 * Math.abs(u[i])) * Math.sqrt(steps)
              : family.scale(coordinate).scaleAt(u[i] * unit) / unit;
    }
    return scales;
  }

  /** Returns the distance between a coordinate's limits in its unit, but not below rounding. */
  private double width(int coordinate) {
    return Math.max(family.range(coordinate).width() / family.unit(coordinate), 1e-4);
  }

  /** Returns the length of a direction as a figure of the whole diagram shows it. */
  double drawnLength(double[] u, double[] direction) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      double whole = family.extent(coordinate(i)) / family.unit(coordinate(i));
      double part = direction[i] == 0 ? 0 : direction[i] / (i < parametersAt() ? 2 * whole : whole);
      sum += i < parametersAt() && Math.abs(u[i]) >= 2 * whole ? 0 : part * part;
    }
    return Math.sqrt(sum);
  }

  /**
   * Returns the distance to the nearest limit. A cycle is in the window while any point of it is.
   */
  DefiningSystem.Margin margin(double[] u) {
    double inWindow = Double.NEGATIVE_INFINITY;
    for (int step = 0; step < steps; step++) {
      inWindow = Math.max(inWindow, room(u, step * family.states(), (step + 1) * family.states()));
    }
    double inRange = roomInRange(u);
    double sliding = family.slides() ? family.roomToSlide(point(u, 0)) : Double.POSITIVE_INFINITY;
    if (sliding < Math.min(inRange, inWindow)) {
      return new DefiningSystem.Margin(sliding, EndReason.JUMP);
    }
    // A branch with an extinct species runs along the window's edge, and never leaves through it.
    return inRange <= inWindow || (inWindow > -ROUNDING && inRange < 1e-3)
        ? new DefiningSystem.Margin(inRange, EndReason.LEFT_RANGE)
        : new DefiningSystem.Margin(inWindow, EndReason.LEFT_WINDOW);
  }

  double roomInRange(double[] u) {
    return room(u, parametersAt(), size());
  }

  private double room(double[] u, int from, int to) {
    double room = Double.POSITIVE_INFINITY;
    for (int i = from; i < to; i++) {
      Range range = family.range(coordinate(i));
      double unit = family.unit(coordinate(i));
      double nearest = Math.min(u[i] * unit - range.from(), range.to() - u[i] * unit);
      room = Math.min(room, nearest / unit / Math.min(1, width(coordinate(i))));
    }
    return room;
  }

  double[] clamped(double[] u) {
    double[] clamped = u.clone();
    for (int i = steps == 1 ? 0 : parametersAt(); i < size(); i++) {
      Range range = family.range(coordinate(i));
      double unit = family.unit(coordinate(i));
      clamped[i] = Math.clamp(u[i], range.from() / unit, range.to() / unit);
    }
    return clamped;
  }

  /** Returns the same orbit, or direction, started some steps later. */
  double[] shifted(double[] u, int shift) {
    double[] shifted = u.clone();
    int offset = shift * family.states();
    System.arraycopy(u, offset, shifted, 0, parametersAt() - offset);
    System.arraycopy(u, 0, shifted, parametersAt() - offset, offset);
    return shifted;
  }

  /**
   * Returns the shift that starts a cycle at its leftmost point, so that results are reproducible.
   */
  int firstPhase(double[] u) {
    int best = 0;
    for (int step = 0; step < steps; step += family.forcing()) {
      best = Arrays.compare(point(u, step), point(u, best)) < 0 ? step : best;
    }
    return best;
  }

  /** Returns how far a cycle is from one of a shorter period: infinite if there can be none. */
  double amplitude(double[] u, double[] scales) {
    double least = Double.POSITIVE_INFINITY;
    for (int shift = family.forcing(); shift < steps; shift += family.forcing()) {
      if (steps % shift == 0) {
        least = Math.min(least, Metric.distance(u, shifted(u, shift), scales) / 2);
      }
    }
    return least;
  }
}
