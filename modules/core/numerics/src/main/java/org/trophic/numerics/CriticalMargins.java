package org.trophic.numerics;

import org.trophic.api.model.ModelKind;

/**
 * How near the boundary of stability each eigenvalue of one irreducible block of a Jacobian may lie
 * and still count as on it.
 *
 * <p>Method: the margin is the most that the eigenvalue's growth moves, to first order, when every
 * term of every entry changes by {@link #RELATIVE} of itself. Entry (i, j) enters with the weight
 * conj(p_i) q_j / (p, q) of the left and right eigenvectors. So the margin follows the unit of
 * time, ignores the units of the states, and judges a slow process by its own terms and not by fast
 * ones.
 */
final class CriticalMargins {
  /** The fraction of its terms below which a growth rate counts as zero. */
  private static final double RELATIVE = 1e-10;

  /**
   * Rounding moves a double eigenvalue by the square root of the error, and the first-order
   * estimate is then too large.
   */
  private static final double LARGEST = 1e-6;

  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final double[][] block;
  private final double[][] sizes;
  private final ModelKind kind;
  private final double norm;

  CriticalMargins(double[][] block, double[][] termSizes, ModelKind kind) {
    this.block = block;
    this.kind = kind;
    sizes = new double[block.length][block.length];
    for (int i = 0; i < block.length; i++) {
      for (int j = 0; j < block.length; j++) {
        double size = Double.isFinite(termSizes[i][j]) ? termSizes[i][j] : Math.abs(block[i][j]);
        // In a map of short steps, x + h f(x), the 1 of the diagonal is exact.
        boolean identity = kind == ModelKind.MAP && i == j && Math.abs(block[i][j] - 1) < 0.5;
        sizes[i][j] = identity ? Math.abs(size - 1) : size;
      }
    }
    norm = Matrices.largest(Balanced.of(sizes).matrix());
  }

  /** Tells whether an eigenvalue of the block lies on the boundary of stability. */
  boolean isCritical(Complex value) {
    double growth = Math.abs(Stability.growth(value, kind));
    // Blocks of up to two states are solved in closed form, with no error from the other entries.
    double rounding = ROUNDING * ((kind == ModelKind.MAP ? 4 : 0) + (block.length > 2 ? norm : 0));
    if (growth <= rounding || !(growth <= LARGEST * norm)) {
      return growth <= rounding;
    }
    return !(growth > RELATIVE * sensitivity(value));
  }

  /**
   * Tells whether an eigenvalue is truly complex, and not a double real one that rounding has
   * split.
   */
  boolean isComplex(Complex value) {
    double size = kind == ModelKind.MAP ? value.minus(Complex.ONE).abs() : value.abs();
    double turning = Math.abs(value.im());
    return turning > 1e-7 * size
        && (turning > LARGEST * norm || turning > RELATIVE * sensitivity(value, new Complex(0, 1)));
  }

  private double sensitivity(Complex value) {
    return sensitivity(value, kind == ModelKind.MAP ? Complex.unit(value.angle()) : Complex.ONE);
  }

  /** Returns how far the eigenvalue moves in a direction, for each relative change of the terms. */
  private double sensitivity(Complex value, Complex direction) {
    if (block.length == 1) {
      return sizes[0][0];
    }
    ComplexVector right = Eigenvectors.right(block, value);
    ComplexVector left = Eigenvectors.left(block, value);
    Complex overlap = left.dot(right).times(direction);
    double sum = 0;
    for (int i = 0; i < block.length; i++) {
      Complex row = left.get(i).conjugate().over(overlap);
      for (int j = 0; j < block.length; j++) {
        sum += Math.abs(row.times(right.get(j)).re()) * sizes[i][j];
      }
    }
    return sum;
  }
}
