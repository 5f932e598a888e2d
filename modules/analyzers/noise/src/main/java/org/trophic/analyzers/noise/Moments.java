package org.trophic.analyzers.noise;

import java.util.Arrays;

/**
 * The mean and the central sums, up to the fourth, of some variables, with their cross products.
 *
 * <p>Method: a piece of the sample is summed in two passes, and pieces merge by exact formulas, so
 * a large mean costs no digits. Each variable is held in units of a power of two near its size, so
 * that fourth powers neither overflow nor underflow.
 *
 * <p>Source: Pébay, Sandia report SAND2008-6212 (2008).
 */
final class Moments {
  private static final int LEAST_EXPONENT = -1000;

  private final int size;
  private final int[] exponent;
  private final double[] mean;

  /** The cross product of variables i and j, for j up to i, lies at i * size + j. */
  private final double[] second;

  private final double[] third;
  private final double[] fourth;
  private final double[] min;
  private final double[] max;
  private double count;

  Moments(int size) {
    this.size = size;
    exponent = new int[size];
    mean = new double[size];
    second = new double[size * size];
    third = new double[size];
    fourth = new double[size];
    min = new double[size];
    max = new double[size];
    Arrays.fill(exponent, LEAST_EXPONENT);
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
  }

  /** Sets this to the moments of the first values of each variable, and overwrites those values. */
  void measure(double[][] values, int length) {
    count = length;
    for (int i = 0; i < size; i++) {
      findRange(i, values[i], length);
      centre(i, values[i], length);
      for (int j = 0; j < i; j++) {
        second[i * size + j] = dot(values[i], values[j], length);
      }
    }
  }

  private void findRange(int i, double[] x, int length) {
    double least = x[0];
    double most = x[0];
    for (int k = 1; k < length; k++) {
      double value = x[k];
      if (!(value >= least && value <= most)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
    min[i] = least;
    max[i] = most;
    exponent[i] = Math.clamp(Math.getExponent(Math.max(-least, most)), LEAST_EXPONENT, 1022);
  }

  private void centre(int i, double[] x, int length) {
    double unit = Math.scalb(1.0, -exponent[i]);
    double first = x[0] * unit;
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += x[k] * unit - first;
    }
    double centre = first + sum / length;
    double squares = 0;
    double cubes = 0;
    double fourths = 0;
    for (int k = 0; k < length; k++) {
      double gap = x[k] * unit - centre;
      double square = gap * gap;
      x[k] = gap;
      squares += square;
      cubes += square * gap;
      fourths += square * square;
    }
    mean[i] = centre;
    second[i * size + i] = squares;
    third[i] = cubes;
    fourth[i] = fourths;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** Adds another sample. */
  void merge(Moments other) {
    if (other.count == 0) {
      return;
    }
    for (int i = 0; i < size; i++) {
      enlargeUnit(i, other.exponent[i]);
    }
    var factor = new double[size];
    var gap = new double[size];
    double all = count + other.count;
    double own = count / all;
    double added = other.count / all;
    double weight = count * added;
    for (int i = 0; i < size; i++) {
      double f = Math.scalb(1.0, other.exponent[i] - exponent[i]);
      double d = other.mean[i] * f - mean[i];
      factor[i] = f;
      gap[i] = d;
      double a2 = second[i * size + i];
      double b2 = other.second[i * size + i] * f * f;
      double b3 = other.third[i] * f * f * f;
      fourth[i] +=
          other.fourth[i] * f * f * f * f
              + d * d * d * d * weight * (own * own - own * added + added * added)
              + 6 * d * d * (own * own * b2 + added * added * a2)
              + 4 * d * (own * b3 - added * third[i]);
      third[i] += b3 + d * d * d * weight * (own - added) + 3 * d * (own * b2 - added * a2);
      for (int j = 0; j <= i; j++) {
        second[i * size + j] += other.second[i * size + j] * f * factor[j] + d * gap[j] * weight;
      }
      mean[i] += d * added;
      min[i] = Math.min(min[i], other.min[i]);
      max[i] = Math.max(max[i], other.max[i]);
    }
    count = all;
  }

  private void enlargeUnit(int i, int wanted) {
    if (wanted > exponent[i]) {
      double f = Math.scalb(1.0, exponent[i] - wanted);
      exponent[i] = wanted;
      mean[i] *= f;
      third[i] *= f * f * f;
      fourth[i] *= f * f * f * f;
      for (int j = 0; j < size; j++) {
        second[Math.max(i, j) * size + Math.min(i, j)] *= j == i ? f * f : f;
      }
    }
  }

  double count() {
    return count;
  }

  double mean(int i) {
    return count == 0 ? Double.NaN : Math.scalb(mean[i], exponent[i]);
  }

  /** Returns the standard deviation, with n - 1 in the denominator. */
  double sd(int i) {
    return count < 2
        ? Double.NaN
        : Math.scalb(Math.sqrt(second[i * size + i] / (count - 1)), exponent[i]);
  }

  double covariance(int i, int j) {
    double sum = second[Math.max(i, j) * size + Math.min(i, j)];
    return count < 2 ? Double.NaN : Math.scalb(sum / (count - 1), exponent[i] + exponent[j]);
  }

  double skewness(int i) {
    double squares = second[i * size + i];
    return third[i] / squares / Math.sqrt(squares / count);
  }

  /** Returns the excess kurtosis. */
  double kurtosis(int i) {
    double squares = second[i * size + i];
    return fourth[i] / squares * count / squares - 3;
  }

  double min(int i) {
    return count == 0 ? Double.NaN : min[i];
  }

  double max(int i) {
    return count == 0 ? Double.NaN : max[i];
  }

  void write(Packet packet) {
    packet.put(count);
    for (int i = 0; i < size && count > 0; i++) {
      packet.put(exponent[i]);
      for (double[] part : new double[][] {mean, third, fourth, min, max}) {
        packet.put(part[i]);
      }
      for (int j = 0; j <= i; j++) {
        packet.put(second[i * size + j]);
      }
    }
  }

  static Moments read(Packet packet, int size) {
    var read = new Moments(size);
    read.count = packet.take();
    for (int i = 0; i < size && read.count > 0; i++) {
      read.exponent[i] = (int) packet.take();
      for (double[] part :
          new double[][] {read.mean, read.third, read.fourth, read.min, read.max}) {
        part[i] = packet.take();
      }
      for (int j = 0; j <= i; j++) {
        read.second[i * size + j] = packet.take();
      }
    }
    return read;
  }
}
