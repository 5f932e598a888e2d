package org.trophic.equilibria;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.numerics.Equations;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;

/**
 * Finds a subsystem's roots from single starting points, where the interval search was
 * inconclusive.
 */
final class LocalSolver {
  private static final double STRIDE = 4e-3;
  private static final int LARGEST_DEFLATED = 40;

  private final Subsystem system;
  private final double[] scales;

  LocalSolver(Subsystem system) {
    this.system = system;
    this.scales = system.freePart(system.scales());
  }

  /** Returns a root by Newton's method alone, which fails quickly if there is none nearby. */
  Optional<double[]> simpleRootFrom(double[] start) {
    if (!system.isSquare() || scales.length == 0) {
      return accepted(leastSquares(system.freePart(start)));
    }
    return Newton.solve(system::linearAt, system.freePart(start), scales).flatMap(this::accepted);
  }

  /** Returns a root near a start, which may be multiple or one of a continuum. */
  Optional<double[]> rootFrom(double[] start) {
    double[] near = leastSquares(system.freePart(start));
    return accepted(near)
        .or(() -> accepted(sharpened(near)))
        .or(() -> simpleRootFrom(system.whole(near)));
  }

  private double[] leastSquares(double[] start) {
    return Newton.leastSquares(system::linearAt, start, scales, sizesNear(start));
  }

  /** Returns how much each equation changes over the scales, judged here and a little way off. */
  private double[] sizesNear(double[] x) {
    var sizes = new double[system.rows().size()];
    double[] aside = x.clone();
    double[] direction = Vectors.generic(x.length);
    Arrays.setAll(aside, j -> x[j] + 0.01 * direction[j] * scales[j]);
    for (double[] point : List.of(x, aside)) {
      double[][] jacobian = system.linearAt(point).jacobian();
      for (int i = 0; i < sizes.length; i++) {
        for (int j = 0; j < scales.length; j++) {
          double change = Math.abs(jacobian[i][j]) * scales[j];
          sizes[i] = Double.isFinite(change) ? Math.max(sizes[i], change) : sizes[i];
        }
      }
    }
    Arrays.setAll(sizes, i -> sizes[i] > 0 ? sizes[i] : 1);
    return sizes;
  }

  /**
   * Accepts a point as a root only after rounding it, so that the edge of a jump is not mistaken
   * for one.
   */
  private Optional<double[]> accepted(double[] freePart) {
    double[] x = system.whole(freePart);
    if (!Vectors.isFinite(x)) {
      return Optional.empty();
    }
    double[] round = FoundRoots.tidied(Boxes.around(x, 1e-8, system.scales(), 1e-9), 5);
    if (system.vanishesAt(round)) {
      return Optional.of(round);
    }
    boolean smooth = system.isContinuousOn(Boxes.around(x, 1e-12, system.scales(), 1e-18));
    return smooth && system.vanishesAt(x) ? Optional.of(x) : Optional.empty();
  }

  /** Returns a multiple root to nearly full precision, where Newton's method gives half or less. */
  double[] sharpenedRoot(double[] root) {
    return accepted(sharpened(system.freePart(root)))
        .filter(better -> Vectors.distance(better, root, system.scales()) < 1e-3)
        .orElse(root);
  }

  /** Deflation: a zero determinant is added as one more equation, which is simple at the root. */
  private double[] sharpened(double[] start) {
    if (!system.isSquare() || start.length == 0 || start.length > LARGEST_DEFLATED) {
      return start;
    }
    double[] sizes = sizesNear(start);
    Equations deflated =
        x -> {
          Equations.Linear here = system.linearAt(x);
          double[][] jacobian = Arrays.copyOf(here.jacobian(), x.length + 1);
          jacobian[x.length] = new double[x.length];
          for (int j = 0; j < x.length; j++) {
            double step = 1e-6 * (Math.abs(x[j]) + 1e-3 * scales[j]);
            double[] axis = Vectors.axis(x.length, j);
            double ahead = determinant(Vectors.plus(x, step, axis), sizes);
            double behind = determinant(Vectors.plus(x, -step, axis), sizes);
            jacobian[x.length][j] = (ahead - behind) / (2 * step);
          }
          return new Equations.Linear(Vectors.join(here.value(), determinant(x, sizes)), jacobian);
        };
    return Newton.leastSquares(deflated, start, scales, Vectors.join(sizes, 1));
  }

  private double determinant(double[] x, double[] sizes) {
    return LinearSolver.of(scaledJacobian(x, sizes)).determinant();
  }

  private double[][] scaledJacobian(double[] x, double[] sizes) {
    double[][] jacobian = system.linearAt(x).jacobian();
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < scales.length; j++) {
        jacobian[i][j] *= scales[j] / sizes[i];
      }
    }
    return jacobian;
  }

  /** Tells whether a step along the Jacobian's null space leads to another root. */
  boolean liesOnContinuum(double[] root) {
    double[] x = system.freePart(root);
    if (x.length == 0 || system.rows().isEmpty()) {
      return x.length > 0;
    }
    double[][] jacobian = scaledJacobian(x, sizesNear(x));
    double[][] normal = Matrices.times(Matrices.transposed(jacobian), jacobian);
    LinearSolver solver = LinearSolver.of(Matrices.shifted(normal, -1e-13));
    double[] direction = Vectors.normalized(solver.solve(solver.solve(Vectors.generic(x.length))));
    if (!(Vectors.norm(Matrices.times(jacobian, direction)) < 1e-7)) {
      return false;
    }
    for (double stride : new double[] {STRIDE, -STRIDE}) {
      var aside = new double[x.length];
      Arrays.setAll(aside, j -> x[j] + stride * direction[j] * scales[j]);
      double[] other = leastSquares(aside);
      boolean apart = Vectors.distance(other, x, scales) > Vectors.largest(direction) * STRIDE / 2;
      if (apart && system.vanishesAt(system.whole(other))) {
        return true;
      }
    }
    return false;
  }
}
