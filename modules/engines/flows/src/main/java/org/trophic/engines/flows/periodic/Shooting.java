package org.trophic.engines.flows.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.ModelKind;
import org.trophic.engines.flows.equations.VariationalEquations;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.engines.flows.integrate.FlowIntegrator;
import org.trophic.engines.flows.integrate.FlowOrbit;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.paths.LimitCycle;
import org.trophic.orbits.paths.OrbitStep;
import org.trophic.orbits.paths.StepObserver;

/**
 * Turns a guess of a point and a period into a cycle, stable or not.
 *
 * <p>Method: Newton's method on the gap after one period, with the monodromy matrix as its
 * derivative and steps transverse to the flow. It fails where multipliers exceed about a million.
 */
final class Shooting {
  private static final int MOST_ITERATIONS = 20;
  private static final int MOST_RETREATS = 4;
  private static final double LONGEST_STEP = 0.2;
  private static final int FEWEST_SAMPLES = 400;
  private static final int MOST_LAPS = 16;

  private final FlowIntegrator integrator;
  private final VectorField field;
  private final double[] scales;
  private final int size;
  private final long mostSteps;

  Shooting(FlowIntegrator integrator, VectorField field, long mostSteps) {
    this.integrator = integrator;
    this.field = field;
    this.mostSteps = mostSteps;
    scales = field.scales;
    size = scales.length;
  }

  private Optional<FlowOrbit> lap(
      double[] point, double period, VariationalEquations tangents, StepObserver observer) {
    FlowOrbit orbit = integrator.start(field, 0, point, tangents);
    orbit.limitSteps(mostSteps);
    return orbit.advance(period, observer) ? Optional.of(orbit) : Optional.empty();
  }

  private Optional<FlowOrbit> lap(double[] point, double period) {
    return lap(point, period, new VariationalEquations(size, true), _ -> true);
  }

  /**
   * Returns the cycle near a guess. A forced cycle's period is kept, and its point is at time 0.
   */
  Optional<LimitCycle> refine(double[] guess, double guessedPeriod) {
    boolean free = field.periods.autonomous();
    double accuracy = 30 * integrator.method.precision();
    double[] trial = Vectors.join(free ? steadyPoint(guess, guessedPeriod) : guess, guessedPeriod);
    double[] best = trial;
    double[] step = new double[size + 1];
    double bestGap = Double.POSITIVE_INFINITY;
    for (int iteration = 0, retreats = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] point = Arrays.copyOf(trial, size);
      double period = trial[size];
      Optional<FlowOrbit> orbit = lap(point, period);
      double gap =
          orbit.map(end -> Vectors.distance(end.state(), point, scales)).orElse(Double.NaN);
      if (!(gap < bestGap)) {
        if (iteration == 0 || ++retreats > MOST_RETREATS) {
          break;
        }
        step = Vectors.times(0.4, step);
        trial = moved(best, step);
        continue;
      }
      best = trial;
      bestGap = gap;
      step = newtonStep(orbit.orElseThrow(), point, free);
      double length = Math.max(length(step), Math.abs(step[size]) / period);
      double pathLength = period * length(orbit.orElseThrow().velocity());
      // A stiff solver's gap is mostly its error in timing a fast jump, which the step discounts.
      if (gap < accuracy * Math.min(1, pathLength) || length < 10 * accuracy) {
        return clearVanishing(point, step) ? refine(point, period) : describe(point, period);
      }
      if (!Double.isFinite(length) || (free && pathLength < 1e-6)) {
        break;
      }
      step = Vectors.times(Math.min(1, LONGEST_STEP / length), step);
      trial = moved(best, step);
    }
    return Optional.empty();
  }

  private double length(double[] vector) {
    return Vectors.distance(vector, new double[size], scales);
  }

  /** Takes a step, in which an absent species stays absent and a present one stays present. */
  private double[] moved(double[] from, double[] step) {
    double[] to = Vectors.plus(from, 1, step);
    for (int i = 0; i < size; i++) {
      if (field.flow.positivity.isFactor(i) && from[i] >= 0) {
        to[i] = from[i] == 0 ? 0 : Math.max(to[i], from[i] / 10);
      }
    }
    return to;
  }

  /** Sets to zero the species that Newton's method is taking there, and tells whether any is. */
  private boolean clearVanishing(double[] point, double[] step) {
    boolean cleared = false;
    for (int i = 0; i < size; i++) {
      if (field.flow.positivity.isFactor(i)
          && point[i] != 0
          && Math.abs(1 + step[i] / point[i]) < 0.01) {
        point[i] = 0;
        cleared = true;
      }
    }
    return cleared;
  }

  /** Returns the changes of the states, and then that of the period. */
  private double[] newtonStep(FlowOrbit orbit, double[] point, boolean free) {
    double[][] monodromy = Matrices.shifted(orbit.monodromy(), 1);
    double[] velocity = orbit.velocity();
    var matrix = new double[size + 1][size + 1];
    for (int i = 0; i < size; i++) {
      matrix[i] = Vectors.join(monodromy[i], free ? velocity[i] : 0);
      matrix[size][i] = free ? velocity[i] / (scales[i] * scales[i]) : 0;
    }
    matrix[size][size] = free ? 0 : 1;
    return LinearSolver.of(matrix).solve(Vectors.join(Vectors.minus(point, orbit.state()), 0));
  }

  /**
   * Returns a point on the guessed orbit that is safe to start from. It is not on a jump, not in a
   * slow passage by a saddle, and not in a phase so fast that a slight error in the period misses
   * it.
   */
  double[] steadyPoint(double[] guess, double period) {
    double[] best = guess.clone();
    double[] merit = {0};
    var _ =
        lap(
            guess,
            period,
            VariationalEquations.NONE,
            arc -> {
              double stiffness =
                  period
                      * Vectors.distance(arc.start(), arc.end(), scales)
                      / (arc.to() - arc.from());
              // Moving along an unstable cycle makes the guess worse, so the new point must be
              // clearly better.
              if (Math.min(stiffness, 10 / stiffness) > 3 * merit[0]) {
                merit[0] = Math.min(stiffness, 10 / stiffness);
                System.arraycopy(arc.at((arc.from() + arc.to()) / 2), 0, best, 0, size);
              }
              return true;
            });
    return best;
  }

  /** Returns the cycle through a point that is known to lie on it, unless it is an equilibrium. */
  Optional<LimitCycle> describe(double[] point, double somePeriod) {
    var sampler = new Sampler(point, somePeriod);
    Optional<FlowOrbit> orbit =
        lap(point, somePeriod, new VariationalEquations(size, true), sampler);
    if (orbit.isEmpty()) {
      return Optional.empty();
    }
    List<LimitCycle.Sample> curve = sampler.samples;
    double[] shown =
        field.periods.autonomous() && field.flow.jumps.isEmpty()
            ? curve.stream()
                .map(LimitCycle.Sample::state)
                .max(Comparator.comparingDouble(x -> x[0]))
                .orElseThrow()
            : point;
    var cycle =
        new LimitCycle(shown.clone(), somePeriod, multipliers(orbit.get()), List.copyOf(curve));
    for (int i = 0; i < size; i++) {
      double noise = cycle.min(i) < 0 ? 1e-8 * (cycle.max(i) - cycle.min(i)) : 0;
      cycle.point()[i] = Math.abs(shown[i]) < noise ? 0 : shown[i];
    }
    double extent = cycle.extent(scales);
    double gap = Vectors.distance(orbit.get().state(), point, scales);
    if (!(extent > Math.max(1e-6, 100 * integrator.method.precision()) && gap < 0.01 * extent)) {
      return Optional.empty();
    }
    int laps = laps(point, somePeriod, extent);
    return laps > 1 ? describe(point, somePeriod / laps) : Optional.of(cycle);
  }

  /** Returns how often the orbit goes round in a time after which it is known to repeat. */
  private int laps(double[] point, double period, double extent) {
    FlowOrbit orbit = integrator.start(field, 0, point, VariationalEquations.NONE);
    double forcingPeriods = period / field.periods.period();
    for (int laps = MOST_LAPS; laps > 1; laps--) {
      if ((Double.isNaN(forcingPeriods) || Math.round(forcingPeriods) % laps == 0)
          && orbit.advance(period / laps)
          && Vectors.distance(orbit.state(), point, scales)
              < Math.max(1e-5, 300 * integrator.method.precision()) * extent) {
        return laps;
      }
    }
    return 1;
  }

  private List<Complex> multipliers(FlowOrbit orbit) {
    double[][] monodromy = orbit.monodromy();
    boolean free = field.periods.autonomous();
    int count = free ? size - 1 : size;
    if (count == 1) {
      // Liouville's formula stays accurate however strongly the cycle attracts.
      double modulus = StrictMath.exp(orbit.volumeGrowth());
      boolean flips = modulus > 1e-6 && LinearSolver.of(monodromy).determinantSign() < 0;
      return List.of(Complex.real(flips ? -modulus : modulus));
    }
    if (free) {
      // Projecting along the flow turns its multiplier into 0, and leaves the others as they are.
      double[] velocity = orbit.velocity();
      var normal = new double[size];
      Arrays.setAll(normal, i -> velocity[i] / (scales[i] * scales[i]));
      double[] along = Matrices.times(Matrices.transposed(monodromy), normal);
      for (int i = 0; i < size; i++) {
        monodromy[i] =
            Vectors.plus(monodromy[i], -velocity[i] / Vectors.dot(normal, velocity), along);
      }
    }
    return Eigenvalues.of(monodromy, ModelKind.MAP).subList(0, count);
  }

  /** Records a circuit, with each state's turning points. */
  private final class Sampler implements StepObserver {
    private final List<LimitCycle.Sample> samples = new ArrayList<>();
    private final double period;

    Sampler(double[] point, double period) {
      this.period = period;
      samples.add(LimitCycle.sample(0, point, size));
    }

    @Override
    public boolean see(OrbitStep arc) {
      double length = arc.to() - arc.from();
      int parts =
          (int)
              Math.ceil(
                  FEWEST_SAMPLES
                      * Math.max(
                          length / period, Vectors.distance(arc.start(), arc.end(), scales) / 2));
      var times = new ArrayList<Double>();
      for (int part = 1; part <= Math.min(parts, FEWEST_SAMPLES); part++) {
        times.add(arc.from() + length * part / Math.min(parts, FEWEST_SAMPLES));
      }
      for (int i = 0; i < size; i++) {
        times.add(arc.turn(i, 1));
        times.add(arc.turn(i, -1));
      }
      times.stream()
          .filter(time -> !time.isNaN())
          .sorted()
          .forEach(time -> samples.add(LimitCycle.sample(time, arc.at(time), size)));
      return true;
    }

    @Override
    public void cross(double time, double[] before, double[] after) {
      samples.add(LimitCycle.sample(time, after, size));
    }
  }
}
