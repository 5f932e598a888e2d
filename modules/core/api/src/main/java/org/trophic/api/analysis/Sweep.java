package org.trophic.api.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Range;

/** The values that one parameter takes: evenly spaced with both ends included, or listed. */
public final class Sweep {
  private final String parameter;
  private final double[] given;
  private final boolean listed;
  private final OptionalInt count;

  /**
   * The ends as integer numerators, followed by their denominator, a power of ten. It is empty if
   * they have too many digits.
   */
  private final double[] decimal;

  private Sweep(String parameter, double[] given, boolean listed, OptionalInt count) {
    this.parameter = parameter;
    this.given = given;
    this.listed = listed;
    this.count = count;
    this.decimal = listed ? new double[0] : decimal(given[0], given[1]);
  }

  private static double[] decimal(double from, double to) {
    for (double unit = 1; unit <= 1e8; unit *= 10) {
      double[] whole = {Math.rint(from * unit), Math.rint(to * unit), unit};
      if (whole[0] / unit == from && whole[1] / unit == to) {
        return Math.abs(whole[0]) + Math.abs(whole[1]) < 1e8 ? whole : new double[0];
      }
    }
    return new double[0];
  }

  /** Returns a sweep that leaves the number of values to the analyzer. */
  public static Sweep over(String parameter, Range range) {
    return new Sweep(
        parameter, new double[] {range.from(), range.to()}, false, OptionalInt.empty());
  }

  /** Returns a sweep of at least two evenly spaced values. */
  public static Sweep over(String parameter, Range range, int count) {
    if (count < 2) {
      throw new IllegalArgumentException("A range needs at least two values");
    }
    return new Sweep(
        parameter, new double[] {range.from(), range.to()}, false, OptionalInt.of(count));
  }

  /** Returns a sweep of the listed values, in their order. */
  public static Sweep of(String parameter, double... values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("A list needs a value");
    }
    return new Sweep(parameter, values.clone(), true, OptionalInt.of(values.length));
  }

  /** Returns the parameter's name. */
  public String parameter() {
    return parameter;
  }

  /** Returns the smallest value. */
  public double from() {
    return Arrays.stream(given).min().orElseThrow();
  }

  /** Returns the largest value. */
  public double to() {
    return Arrays.stream(given).max().orElseThrow();
  }

  /** Returns the number of values, if the user chose it. */
  public OptionalInt count() {
    return count;
  }

  /** Returns this sweep with the given number of values, unless it has a number already. */
  public Sweep orCount(int byDefault) {
    return count.isPresent() ? this : over(parameter, new Range(given[0], given[1]), byDefault);
  }

  /**
   * Returns one value of a sweep whose count is set. The spacing is worked out in decimals, so the
   * middle of 0.6 and 0.7 is the number that a user would type as 0.65.
   */
  public double value(int index) {
    if (listed) {
      return given[index];
    }
    int gaps = count.orElseThrow() - 1;
    if (decimal.length > 0 && gaps < 5e7) {
      // Both terms of the quotient are exact, so this gives the same number as the code below, much
      // faster.
      return (decimal[0] * (gaps - index) + decimal[1] * index) / (decimal[2] * gaps);
    }
    return BigDecimal.valueOf(given[0])
        .multiply(BigDecimal.valueOf(gaps - (long) index))
        .add(BigDecimal.valueOf(given[1]).multiply(BigDecimal.valueOf(index)))
        .divide(BigDecimal.valueOf(gaps), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** Returns all the values of a sweep whose count is set. */
  public double[] values() {
    var values = new double[count.orElseThrow()];
    Arrays.setAll(values, this::value);
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sweep that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the sweep as the value of the option {@code vary}. */
  @Override
  public String toString() {
    String numbers =
        Arrays.stream(given)
            // A list keeps its decimal points, or 0,5 would be read as one number with a decimal
            // comma.
            .mapToObj(listed ? Double::toString : Options::text)
            .collect(Collectors.joining(listed ? "," : ":"));
    return parameter + "=" + numbers + (listed || count.isEmpty() ? "" : ":" + count.getAsInt());
  }
}
