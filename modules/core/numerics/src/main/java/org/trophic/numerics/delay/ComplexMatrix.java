package org.trophic.numerics.delay;

import org.trophic.numerics.Complex;
import org.trophic.numerics.ComplexVector;

/** A small square complex matrix. No operation changes it. */
public final class ComplexMatrix {
  /** An inverse, which is not finite if there is none, and the angle of the determinant. */
  public record Inverse(ComplexMatrix matrix, double angle) {}

  private final int size;

  /** The parts of the entries, row after row. */
  private final double[] re;

  private final double[] im;

  private ComplexMatrix(int size, double[] re, double[] im) {
    this.size = size;
    this.re = re;
    this.im = im;
  }

  /** Returns a multiple of the identity. */
  public static ComplexMatrix diagonal(int size, Complex value) {
    var matrix = new ComplexMatrix(size, new double[size * size], new double[size * size]);
    for (int i = 0; i < size; i++) {
      matrix.re[i * (size + 1)] = value.re();
      matrix.im[i * (size + 1)] = value.im();
    }
    return matrix;
  }

  /** Returns one entry. */
  public Complex get(int row, int column) {
    return new Complex(re[row * size + column], im[row * size + column]);
  }

  private ComplexMatrix copy() {
    return new ComplexMatrix(size, re.clone(), im.clone());
  }

  /** Adds a multiple of a real matrix. */
  public ComplexMatrix plus(Complex factor, double[][] real) {
    ComplexMatrix sum = copy();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum.re[i * size + j] += factor.re() * real[i][j];
        sum.im[i * size + j] += factor.im() * real[i][j];
      }
    }
    return sum;
  }

  /** Adds to one row a multiple of a row of another matrix, or of this one. */
  private void addRow(int row, double factorRe, double factorIm, ComplexMatrix source, int from) {
    for (int j = 0; j < size; j++) {
      double a = source.re[from * size + j];
      double b = source.im[from * size + j];
      re[row * size + j] += factorRe * a - factorIm * b;
      im[row * size + j] += factorRe * b + factorIm * a;
    }
  }

  public ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = diagonal(size, Complex.ZERO);
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        product.addRow(i, re[i * size + k], im[i * size + k], other, k);
      }
    }
    return product;
  }

  public ComplexVector times(ComplexVector vector) {
    var product = new ComplexVector(new double[size], new double[size]);
    for (int at = 0; at < re.length; at++) {
      product.re()[at / size] += re[at] * vector.re()[at % size] - im[at] * vector.im()[at % size];
      product.im()[at / size] += re[at] * vector.im()[at % size] + im[at] * vector.re()[at % size];
    }
    return product;
  }

  /** Returns the conjugate transpose. */
  public ComplexMatrix adjoint() {
    ComplexMatrix adjoint = copy();
    for (int at = 0; at < re.length; at++) {
      adjoint.re[at % size * size + at / size] = re[at];
      adjoint.im[at % size * size + at / size] = -im[at];
    }
    return adjoint;
  }

  public Complex trace() {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < size; i++) {
      sum = sum.plus(new Complex(re[i * (size + 1)], im[i * (size + 1)]));
    }
    return sum;
  }

  /**
   * Returns the sum of the norms of the columns, which bounds the sum of the moduli of the
   * eigenvalues.
   */
  double columnNorms() {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      double squares = 0;
      for (int at = j; at < re.length; at += size) {
        squares += re[at] * re[at] + im[at] * im[at];
      }
      sum += Math.sqrt(squares);
    }
    return sum;
  }

  private double roughSize(int row, int column) {
    return Math.abs(re[row * size + column]) + Math.abs(im[row * size + column]);
  }

  /** Swaps a row with the pivot's, and multiplies it by a factor. */
  private void takePivot(int row, int pivot, Complex factor) {
    for (int j = 0; j < size; j++) {
      double a = re[pivot * size + j];
      double b = im[pivot * size + j];
      re[pivot * size + j] = re[row * size + j];
      im[pivot * size + j] = im[row * size + j];
      re[row * size + j] = factor.re() * a - factor.im() * b;
      im[row * size + j] = factor.re() * b + factor.im() * a;
    }
  }

  /** Inverts by Gauss-Jordan elimination with partial pivoting. */
  public Inverse inverse() {
    ComplexMatrix left = copy();
    ComplexMatrix right = diagonal(size, Complex.ONE);
    Complex direction = Complex.ONE;
    for (int k = 0; k < size; k++) {
      int pivot = k;
      for (int i = k + 1; i < size; i++) {
        pivot = left.roughSize(i, k) > left.roughSize(pivot, k) ? i : pivot;
      }
      double shrink = 1 / left.roughSize(pivot, k);
      var unit =
          new Complex(shrink * left.re[pivot * size + k], shrink * left.im[pivot * size + k]);
      Complex reciprocal =
          unit.conjugate().times(shrink / (unit.re() * unit.re() + unit.im() * unit.im()));
      direction = direction.times(pivot == k ? unit : unit.times(-1));
      left.takePivot(k, pivot, reciprocal);
      right.takePivot(k, pivot, reciprocal);
      for (int i = 0; i < size; i++) {
        if (i != k) {
          double a = -left.re[i * size + k];
          double b = -left.im[i * size + k];
          left.addRow(i, a, b, left, k);
          right.addRow(i, a, b, right, k);
        }
      }
    }
    return new Inverse(right, direction.angle());
  }
}
