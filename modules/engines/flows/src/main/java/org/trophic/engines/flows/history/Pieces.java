package org.trophic.engines.flows.history;

import org.trophic.engines.flows.equations.FlowEquations;
import org.trophic.numerics.delay.ChebyshevGenerator;

/**
 * A ring of polynomial pieces, one for each recent step, that holds several series. It grows only
 * while its oldest piece is still needed, so its size follows the longest delay.
 *
 * <p>A piece is a run of numbers: its start, its end, the inverse of its length, and then each
 * series' coefficients in rising powers of the fraction of the piece, followed by 1 if they give a
 * logarithm.
 */
public final class Pieces {
  private static final int HEADER = 3;
  private static final int QUARTIC = 4;

  final int degree;
  private final int stride;
  private final double memory;
  private double[] data;
  private int mask = 31;
  private int first;
  private int end;

  Pieces(int series, int degree, double memory) {
    this.degree = degree;
    this.memory = memory;
    stride = HEADER + series * (degree + 2);
    data = new double[(mask + 1) * stride];
  }

  /**
   * Returns the numbers, in which {@link #place} finds a series. Adding a piece may replace them.
   */
  public double[] data() {
    return data;
  }

  /**
   * Returns the number of the oldest piece. Numbers may wrap round, so only their differences
   * count.
   */
  int first() {
    return first;
  }

  /** Returns the number after that of the newest piece. */
  int end() {
    return end;
  }

  private int offset(int piece) {
    return (piece & mask) * stride;
  }

  /** Returns the place of the first coefficient of a series. */
  public int place(int piece, int series) {
    return offset(piece) + HEADER + series * (degree + 2);
  }

  double from(int piece) {
    return data[offset(piece)];
  }

  double to(int piece) {
    return data[offset(piece) + 1];
  }

  /** Appends a piece whose coefficients are still to be written, and returns its number. */
  public int add(double from, double to) {
    makeRoom(end - first > mask && to(first + 1) < from - memory);
    writeHeader(from, to);
    return end++;
  }

  private void makeRoom(boolean oldestIsSpare) {
    if (end - first > mask) {
      if (oldestIsSpare) {
        first++;
      } else {
        grow();
      }
    }
  }

  private int writeHeader(double from, double to) {
    int offset = offset(end);
    data[offset + 2] = 1 / (to - from);
    data[offset] = from;
    data[offset + 1] = to;
    return offset + HEADER;
  }

  /**
   * Appends a piece of quartics that are not logarithms.
   *
   * @param needed the oldest piece that will be read again
   * @param rows holds five coefficients for each series, from the place {@code at} on and {@code
   *     gap} apart
   * @param count 1, or 0 to leave the ring as it is, which spares the caller an unpredictable
   *     branch
   */
  public void addQuartics(
      double from, double to, int needed, double[] rows, int at, int gap, int count) {
    makeRoom(needed - first > 1);
    int place = writeHeader(from, to);
    int limit = place + stride - HEADER;
    double[] data = this.data;
    int k = at;
    do {
      data[place + 4] = rows[k + 4 * gap];
      data[place] = rows[k];
      data[place + 1] = rows[k + gap];
      data[place + 2] = rows[k + 2 * gap];
      data[place + 3] = rows[k + 3 * gap];
      k += (QUARTIC + 1) * gap;
      place += QUARTIC + 2;
    } while (place < limit);
    end += count;
  }

  private void grow() {
    var larger = new double[2 * data.length];
    for (int piece = first; piece != end; piece++) {
      System.arraycopy(data, offset(piece), larger, (piece & (2 * mask + 1)) * stride, stride);
    }
    data = larger;
    mask = 2 * mask + 1;
  }

  void removeLast() {
    end--;
  }

  /** Returns the piece that holds a time, or else the nearest, searching from an earlier answer. */
  public int find(int near, double time) {
    int piece = near - first < 0 ? first : near - end >= 0 ? end - 1 : near;
    while (time >= to(piece) && piece + 1 != end) {
      piece++;
    }
    while (time < from(piece) && piece != first) {
      piece--;
    }
    return piece;
  }

  private double polynomial(int place, double fraction) {
    double value = data[place + degree];
    for (int power = degree - 1; power >= 0; power--) {
      value = Math.fma(value, fraction, data[place + power]);
    }
    return value;
  }

  /** Returns the value of a series, which is extrapolated outside the piece. */
  double value(int piece, int series, double time) {
    int place = place(piece, series);
    double value = polynomial(place, (time - from(piece)) * data[offset(piece) + 2]);
    return data[place + degree + 1] == 0
        ? value
        : Math.max(StrictMath.exp(value), FlowEquations.FLOOR);
  }

  /**
   * Writes a series at rising times after 0, where its pieces are quartics and not logarithms.
   *
   * <p>Where the times pass from one piece to the next cannot be predicted, and a wrong prediction
   * costs more than the evaluation. So the piece is found by arithmetic on the bits of the times,
   * which are ordered as the times are.
   *
   * @param piece a piece that starts before the first time
   * @param fractions the times, as fractions of a length after a start. The last is 1
   * @param margin a time up to this far into a piece still belongs to the one before
   * @param rows takes the values from the place {@code at} on, {@code gap} apart
   * @return how many pieces later the last time lies, or -1, with nothing written, if more than two
   */
  public int sample(
      int piece,
      int series,
      double start,
      double length,
      double[] fractions,
      double margin,
      double[] rows,
      int at,
      int gap) {
    double[] data = this.data;
    int first = offset(piece);
    int second = end - piece > 1 ? offset(piece + 1) : first;
    int third = end - piece > 2 ? offset(piece + 2) : second;
    if (start + length > data[third + 1] + margin) {
      return -1;
    }
    long firstEnd = Double.doubleToRawLongBits(data[first + 1] + margin);
    long secondEnd = Double.doubleToRawLongBits(data[second + 1] + margin);
    int shift = HEADER + series * (QUARTIC + 2);
    int toSecond = second - first;
    int toThird = third - second;
    int passed = 0;
    for (int node = 0, place = at; node < fractions.length; node++, place += gap) {
      double time = Math.fma(fractions[node], length, start);
      long bits = Double.doubleToRawLongBits(time);
      int pastFirst = (int) ((firstEnd - bits) >> 63);
      int pastSecond = (int) ((secondEnd - bits) >> 63);
      int offset = first + (toSecond & pastFirst) + (toThird & pastSecond);
      int c = offset + shift;
      double s = (time - data[offset]) * data[offset + 2];
      double high = Math.fma(Math.fma(data[c + 4], s, data[c + 3]), s, data[c + 2]);
      rows[place] = Math.fma(Math.fma(high, s, data[c + 1]), s, data[c]);
      passed = -pastFirst - pastSecond;
    }
    return passed;
  }

  /** Returns the derivative of a series by time. */
  double slope(int piece, int series, double time) {
    int place = place(piece, series);
    double inverse = data[offset(piece) + 2];
    double fraction = (time - from(piece)) * inverse;
    double slope = 0;
    for (int power = degree; power > 0; power--) {
      slope = slope * fraction + power * data[place + power];
    }
    return slope * inverse * (data[place + degree + 1] == 0 ? 1 : value(piece, series, time));
  }

  /** Returns the fraction of a piece at which a sample is taken: a Chebyshev point. */
  double node(int index) {
    return ChebyshevGenerator.node(index, degree);
  }

  /**
   * Writes the polynomial through a series' samples, by Newton's divided differences. It overwrites
   * them.
   */
  void fit(int piece, int series, double[] nodes, double[] samples, boolean logarithmic) {
    for (int order = 1; order <= degree; order++) {
      for (int k = degree; k >= order; k--) {
        samples[k] = (samples[k] - samples[k - 1]) / (nodes[k] - nodes[k - order]);
      }
    }
    for (int k = degree - 1; k >= 0; k--) {
      for (int power = k; power < degree; power++) {
        samples[power] -= nodes[k] * samples[power + 1];
      }
    }
    int place = place(piece, series);
    System.arraycopy(samples, 0, data, place, degree + 1);
    data[place + degree + 1] = logarithmic ? 1 : 0;
  }
}
