package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/** A short orbit, only good enough to show how large the states get and where they settle. */
final class RoughOrbit {
  private static final double TOLERANCE = 0.003;
  private static final double GAMMA = 1 - Math.sqrt(0.5);

  /** Beyond this many states, factoring a matrix costs more than many explicit steps. */
  private static final int FEW_STATES = 24;

  private static final int EXPLICIT_STEPS = 10;

  private RoughOrbit() {}

  /** Returns the states visited from a start, ending early where they cease to be finite. */
  static List<double[]> from(
      DeterministicModel deterministic, double[] start, int steps, SearchBudget budget) {
    if (!deterministic.isMap()) {
      return integrated(deterministic, start, steps, budget);
    }
    var orbit = new ArrayList<double[]>();
    for (double[] x = start; orbit.size() <= steps && Vectors.isFinite(x); ) {
      orbit.add(x);
      x = deterministic.at(x, orbit.size() - 1);
    }
    budget.spend(4L * orbit.size() * start.length);
    return orbit;
  }

  /**
   * Tells whether an orbit overflowed, or has a state that is far larger at the end than half way,
   * and still growing.
   */
  static boolean escapes(List<double[]> orbit, double[] scales) {
    double[] last = orbit.getLast();
    for (int state = 0; state < scales.length; state++) {
      double early = scales[state];
      double late = early;
      for (int i = 0; i < orbit.size(); i++) {
        late = Math.max(late, Math.abs(orbit.get(i)[state]));
        early = 2 * i < orbit.size() ? late : early;
      }
      if (late > 1e30 * scales[state]
          || (late > 100 * early && Math.abs(last[state]) > 0.9 * late)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A Rosenbrock method of order two, so that stiffness does no harm. Source: Verwer, Spee, Blom
   * and Hundsdorfer, SIAM Journal on Scientific Computing 20 (1999), 1456-1480.
   *
   * <p>A large model first takes ten times as many explicit steps, which are the same method with
   * no Jacobian. A front may need them all to cross a chain of patches.
   */
  private static List<double[]> integrated(
      DeterministicModel deterministic, double[] start, int steps, SearchBudget budget) {
    var orbit = new ArrayList<double[]>(List.of(start));
    StartScales scales = deterministic.startScales();
    double[] sizes = Vectors.times(1e-3, scales.states());
    double time = 0;
    double step = 1e-3 / scales.rate();
    int explicit = start.length > FEW_STATES ? EXPLICIT_STEPS * steps : 0;
    double[] x = start;
    for (int count = 0;
        count < explicit + steps && step > 0 && step * scales.rate() < 1e18;
        count++) {
      UnaryOperator<double[]> stage = UnaryOperator.identity();
      if (count < explicit) {
        budget.spend(8L * x.length);
      } else {
        budget.spendOnMatrix(x.length);
        stage = implicitStage(deterministic.jacobian(x, time), step);
      }
      double[] first = stage.apply(deterministic.at(x, time));
      double[] rough = Vectors.plus(x, step, first);
      double[] second = stage.apply(Vectors.plus(deterministic.at(rough, time + step), -2, first));
      double[] next = Vectors.plus(Vectors.plus(x, 1.5 * step, first), 0.5 * step, second);
      double error = 0;
      for (int i = 0; i < x.length; i++) {
        boolean crossed = x[i] * next[i] <= 0;
        double size = Math.max(Math.abs(x[i]), Math.abs(next[i])) + (crossed ? 1 : 1e-3) * sizes[i];
        error = Math.max(error, Math.abs(next[i] - rough[i]) / (TOLERANCE * size));
      }
      if (error <= 1) {
        x = next;
        time += step;
        if (count >= explicit || count % EXPLICIT_STEPS == 0) {
          orbit.add(next);
        }
      }
      step *= Double.isNaN(error) ? 0.2 : Math.clamp(0.9 / Math.sqrt(error), 0.2, 4);
    }
    return orbit;
  }

  private static UnaryOperator<double[]> implicitStage(double[][] jacobian, double step) {
    for (double[] row : jacobian) {
      Arrays.setAll(row, j -> Double.isFinite(row[j]) ? row[j] : 0);
    }
    double shift = 1 / (GAMMA * step);
    LinearSolver solver = LinearSolver.of(Matrices.shifted(jacobian, shift));
    return rates -> Vectors.times(-shift, solver.solve(rates));
  }
}
