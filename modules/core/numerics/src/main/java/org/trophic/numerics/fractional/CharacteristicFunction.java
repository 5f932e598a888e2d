package org.trophic.numerics.fractional;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.trophic.api.model.Range;
import org.trophic.numerics.Balanced;
import org.trophic.numerics.Complex;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.delay.ComplexMatrix;

/**
 * The function det(diag(s^q) - J) of the linear Caputo equations D^q u = Ju, in z = log s. There it
 * is entire, and the imaginary part of z is the argument of s.
 */
public final class CharacteristicFunction {
  private static final int MOST_ITERATIONS = 60;
  private static final int MOST_CONTOUR_STEPS = 20_000;

  private final double[][] jacobian;
  private final double[] orders;
  private final double largestOrder;

  /** Takes the Jacobian, and the order of each of its rows. */
  public CharacteristicFunction(double[][] jacobian, double[] orders) {
    this.jacobian = Balanced.of(jacobian).matrix();
    this.orders = orders;
    largestOrder = Vectors.largest(orders);
  }

  /** The argument of the function at a point, and the derivative of its logarithm. */
  private record Local(double angle, Complex slope) {}

  private Local at(Complex z) {
    int size = orders.length;
    var re = new double[size][size];
    var im = new double[size][size];
    for (int i = 0; i < size; i++) {
      Complex power = Complex.unit(orders[i] * z.im()).times(StrictMath.exp(orders[i] * z.re()));
      re[i][i] = power.re();
      im[i][i] = power.im();
    }
    ComplexMatrix powers =
        ComplexMatrix.diagonal(size, Complex.ZERO)
            .plus(Complex.ONE, re)
            .plus(new Complex(0, 1), im);
    ComplexMatrix.Inverse inverse = powers.plus(Complex.real(-1), jacobian).inverse();
    Complex slope = Complex.ZERO;
    for (int i = 0; i < size; i++) {
      var derivative = new Complex(orders[i] * re[i][i], orders[i] * im[i][i]);
      slope = slope.plus(inverse.matrix().get(i, i).times(derivative));
    }
    return new Local(inverse.angle(), slope);
  }

  /** Returns Newton's step towards a root. It is zero on one. */
  public Complex step(Complex z) {
    return step(z, List.of());
  }

  private Complex step(Complex z, List<Complex> known) {
    Complex slope = at(z).slope;
    if (!slope.isFinite()) {
      return z.isFinite() && Matrices.isFinite(jacobian) ? Complex.ZERO : Complex.UNDEFINED;
    }
    for (Complex root : known) {
      slope = slope.minus(Complex.ONE.over(z.minus(root)));
    }
    return Complex.real(-1).over(slope);
  }

  /**
   * Returns the root that Newton's method reaches, which is undefined if it reaches none.
   *
   * @param known roots that are divided out, so that they are not found again
   */
  public Complex root(Complex guess, List<Complex> known) {
    Complex z = guess;
    double last = Double.NaN;
    for (int k = 0;
        k < MOST_ITERATIONS && z.isFinite() && largestOrder * Math.abs(z.re()) < 600;
        k++) {
      Complex step = step(z, known);
      last = largestOrder * step.abs();
      z = z.plus(step.times(1 / Math.max(1, last)));
      if (last < 1e-12) {
        return z;
      }
    }
    // Rounding keeps the steps from shrinking further at a multiple root.
    return last < 1e-6 ? z : Complex.UNDEFINED;
  }

  /**
   * Returns bounds on the real parts of the roots. Above them the powers outweigh J, and below them
   * J outweighs the powers. A root that is zero but for rounding is left out.
   */
  Range realParts() {
    double[][] inverse = LinearSolver.of(jacobian).inverse();
    double norm = rowNorm(jacobian);
    double least =
        Matrices.isFinite(inverse) ? Math.max(1 / rowNorm(inverse), 1e-14 * norm) : 1e-14 * norm;
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (double order : orders) {
      from = Math.min(from, StrictMath.log(least / 2) / order);
      to = Math.max(to, StrictMath.log(2 * norm) / order);
    }
    double widest = 500 / largestOrder;
    return new Range(Math.clamp(from, -widest, widest - 1), Math.clamp(to, 1 - widest, widest));
  }

  private static double rowNorm(double[][] matrix) {
    return Arrays.stream(matrix)
        .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
        .max()
        .orElseThrow();
  }

  /**
   * Counts the roots in a rectangle that is symmetric about the real axis, by the argument
   * principle. It is empty if a root lies on the edge.
   */
  OptionalInt count(Range real, double height) {
    var right = new Complex(real.to(), height);
    var left = new Complex(real.from(), height);
    double halfTurns =
        (turn(Complex.real(real.to()), right)
                + turn(right, left)
                + turn(left, Complex.real(real.from())))
            / Math.PI;
    return Math.abs(halfTurns - Math.rint(halfTurns)) < 0.01
        ? OptionalInt.of((int) Math.round(halfTurns))
        : OptionalInt.empty();
  }

  /**
   * Returns the change of the argument along a segment, in steps over which it is nearly linear.
   */
  private double turn(Complex from, Complex to) {
    Complex whole = to.minus(from);
    double longest = 0.5 / largestOrder / whole.abs();
    double fraction = longest;
    double done = 0;
    double turn = 0;
    Local last = at(from);
    for (int k = 0; k < MOST_CONTOUR_STEPS && fraction > 1e-13; k++) {
      double next = Math.min(1, done + fraction);
      Complex step = whole.times(next - done);
      Local here = at(from.plus(whole.times(next)));
      double predicted = last.slope.plus(here.slope).times(step).im() / 2;
      double miss = Math.IEEEremainder(here.angle - last.angle - predicted, 2 * Math.PI);
      if (Math.abs(miss) < 0.1 && here.slope.minus(last.slope).times(step).abs() < 0.5) {
        turn += predicted + miss;
        if (next == 1) {
          return turn;
        }
        done = next;
        last = here;
        fraction = Math.min(2 * fraction, longest);
      } else {
        fraction /= 4;
      }
    }
    return Double.NaN;
  }
}
