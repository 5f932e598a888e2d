package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Equations;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;

/**
 * An equilibrium near which a cycle spends much of its period.
 *
 * @param point each state as a fraction of its scale
 * @param fractions the varied parameters, as fractions of their ranges
 */
@SuppressWarnings("ArrayRecordComponent")
record Saddle(double[] point, double[] fractions, List<Complex> eigenvalues) {
  /** Returns the saddle that Newton's method finds from a point. */
  static Optional<Saddle> near(CycleProblem problem, double[] point, double[] fractions) {
    return problem
        .plainCoordinates()
        .equilibriumNear(point, problem.parameters(fractions))
        .map(found -> at(problem, found, fractions))
        .filter(saddle -> saddle.passingRate() > 0);
  }

  /** Returns the fold of equilibria that Newton's method finds, where one parameter varies. */
  static Optional<Saddle> foldNear(CycleProblem problem, double[] point, double fraction) {
    int size = point.length;
    Equations fold =
        at -> {
          var jacobian = new double[size + 1][size + 1];
          for (int k = 0; k <= size; k++) {
            double[] axis = Vectors.axis(size + 1, k);
            double[] rise =
                Vectors.minus(
                    foldResidual(problem, Vectors.plus(at, 1e-6, axis)),
                    foldResidual(problem, Vectors.plus(at, -1e-6, axis)));
            for (int i = 0; i <= size; i++) {
              jacobian[i][k] = rise[i] / 2e-6;
            }
          }
          return new Equations.Linear(foldResidual(problem, at), jacobian);
        };
    return Newton.solve(fold, Vectors.join(point, fraction), ones(size + 1))
        .map(found -> at(problem, Arrays.copyOf(found, size), new double[] {found[size]}));
  }

  /**
   * Returns the points, as fractions of the scales, at which a cycle is far slower than elsewhere.
   */
  static List<double[]> slowPoints(DiscretisedCycle cycle) {
    CollocationLayout grid = cycle.grid();
    CycleCoordinates plain = cycle.problem().plainCoordinates();
    plain.use(cycle.parameters());
    var points = new double[grid.intervals][];
    var speeds = new double[grid.intervals];
    for (int j = 0; j < grid.intervals; j++) {
      points[j] = pointAt(cycle, grid.phase(j, 0));
      plain.evaluate(points[j], 0, 0);
      speeds[j] = Vectors.norm(plain.rates());
    }
    double limit = 0.02 * Vectors.largest(speeds);
    var slow = new ArrayList<double[]>();
    for (int j = 0; j < speeds.length; j++) {
      double before = speeds[(j + speeds.length - 1) % speeds.length];
      if (speeds[j] < limit && speeds[j] <= before && speeds[j] < speeds[(j + 1) % speeds.length]) {
        slow.add(points[j]);
      }
    }
    return slow;
  }

  static double[] pointAt(DiscretisedCycle cycle, double phase) {
    return cycle.problem().plainCoordinates().encode(cycle.state(phase));
  }

  /**
   * Returns the rate at which an orbit's least distance from the saddle shrinks with the time that
   * it spends there. It is not positive where this is not a saddle.
   */
  double passingRate() {
    double out = eigenvalues.stream().mapToDouble(Complex::re).filter(re -> re > 0).min().orElse(0);
    double in = -eigenvalues.stream().mapToDouble(Complex::re).filter(re -> re < 0).max().orElse(0);
    return out * in / (out + in);
  }

  /** Tells whether the leading stable or unstable eigenvalue is complex, so that orbits spiral. */
  boolean isFocus() {
    for (int k = 0; k + 1 < eigenvalues.size(); k++) {
      if (eigenvalues.get(k).re() > 0 && eigenvalues.get(k + 1).re() < 0) {
        return eigenvalues.get(k).im() != 0 || eigenvalues.get(k + 1).im() != 0;
      }
    }
    return false;
  }

  private static Saddle at(CycleProblem problem, double[] point, double[] fractions) {
    CycleCoordinates coordinates = problem.plainCoordinates();
    double[] clean =
        Arrays.stream(point).map(fraction -> Math.abs(fraction) < 1e-14 ? 0 : fraction).toArray();
    coordinates.use(problem.parameters(fractions));
    coordinates.evaluate(clean, 0, 0);
    return new Saddle(clean, fractions, Eigenvalues.of(coordinates.jacobian(), ModelKind.FLOW));
  }

  private static double[] foldResidual(CycleProblem problem, double[] at) {
    CycleCoordinates coordinates = problem.plainCoordinates();
    coordinates.use(problem.parameters(new double[] {at[coordinates.size]}));
    coordinates.evaluate(at, 0, 0);
    return Vectors.join(coordinates.rates(), LinearSolver.of(coordinates.jacobian()).determinant());
  }

  private static double[] ones(int size) {
    var ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }
}
