package org.trophic.continuation.series;

import org.trophic.numerics.Complex;

/** A complex power series in z and its conjugate w, truncated after some total degree. */
public final class Series {
  private final int order;
  private final double[] re;
  private final double[] im;

  /** Returns zero. */
  public Series(int order) {
    this.order = order;
    re = new double[(order + 1) * (order + 1)];
    im = new double[re.length];
  }

  public static Series constant(int order, double value) {
    var constant = new Series(order);
    constant.re[0] = value;
    return constant;
  }

  public int order() {
    return order;
  }

  /** Returns the real constant term. */
  public double value() {
    return re[0];
  }

  /** Returns the coefficient of z^i w^j. */
  public Complex get(int i, int j) {
    return new Complex(re[index(i, j)], im[index(i, j)]);
  }

  /** Sets the coefficient of z^i w^j: the one operation that changes a series. */
  public void set(int i, int j, Complex coefficient) {
    re[index(i, j)] = coefficient.re();
    im[index(i, j)] = coefficient.im();
  }

  private int index(int i, int j) {
    return i * (order + 1) + j;
  }

  public boolean isConstant() {
    for (int k = 1; k < re.length; k++) {
      if (re[k] != 0 || im[k] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns {@code this + factor * other}. */
  public Series plus(double factor, Series other) {
    var sum = new Series(order);
    for (int k = 0; k < re.length; k++) {
      sum.re[k] = re[k] + factor * other.re[k];
      sum.im[k] = im[k] + factor * other.im[k];
    }
    return sum;
  }

  public Series times(double factor) {
    return new Series(order).plus(factor, this);
  }

  public Series times(Series other) {
    var product = new Series(order);
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        product.addShifted(re[index(i, j)], im[index(i, j)], other, i, j);
      }
    }
    return product;
  }

  /** Adds (a + ib) z^i w^j times another series. */
  private void addShifted(double a, double b, Series other, int i, int j) {
    int shift = index(i, j);
    for (int k = 0; (a != 0 || b != 0) && i + j + k <= order; k++) {
      for (int from = index(k, 0); from <= index(k, order - i - j - k); from++) {
        re[shift + from] += a * other.re[from] - b * other.im[from];
        im[shift + from] += a * other.im[from] + b * other.re[from];
      }
    }
  }

  /** Returns f of this series, given f and its derivatives at the constant term. */
  public Series through(double[] derivatives) {
    Series change = times(1);
    change.re[0] = 0;
    Series sum = constant(order, derivatives[order]);
    for (int k = order; k > 0; k--) {
      sum = change.times(sum).times(1.0 / k);
      sum.re[0] = derivatives[k - 1];
    }
    return sum;
  }

  /** Returns the series whose values are the conjugates of this one's. */
  public Series conjugate() {
    var conjugate = new Series(order);
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        conjugate.set(j, i, get(i, j).conjugate());
      }
    }
    return conjugate;
  }

  /** Returns the rate of change of this series while z and w change at the given rates. */
  public Series rate(Series ofZ, Series ofW) {
    var rate = new Series(order);
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        int at = index(i, j);
        if (i > 0) {
          rate.addShifted(i * re[at], i * im[at], ofZ, i - 1, j);
        }
        if (j > 0) {
          rate.addShifted(j * re[at], j * im[at], ofW, i, j - 1);
        }
      }
    }
    return rate;
  }

  /**
   * Returns this series with z and w replaced by two other series, which have no constant terms.
   */
  public Series at(Series z, Series w) {
    var sum = new Series(order);
    Series powerOfZ = constant(order, 1);
    for (int i = 0; i <= order; i++) {
      Series monomial = powerOfZ;
      for (int j = 0; i + j <= order; j++) {
        sum.addShifted(re[index(i, j)], im[index(i, j)], monomial, 0, 0);
        monomial = monomial.times(w);
      }
      powerOfZ = powerOfZ.times(z);
    }
    return sum;
  }
}
