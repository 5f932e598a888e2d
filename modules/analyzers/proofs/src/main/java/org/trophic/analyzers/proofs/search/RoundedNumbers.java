package org.trophic.analyzers.proofs.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.analyzers.proofs.check.RationalModel;

/**
 * Rounds the numbers of a certificate, so that they can be printed and stay small in the algebra.
 */
final class RoundedNumbers {
  private RoundedNumbers() {}

  static BigFraction rounded(double value, int digits) {
    return RationalModel.fraction(
        BigDecimal.valueOf(Double.isFinite(value) ? value : 0).round(new MathContext(digits)));
  }

  static List<BigFraction> rounded(double[] values, int digits) {
    return Arrays.stream(values).mapToObj(value -> rounded(value, digits)).toList();
  }

  /** Returns the numbers 1, 2 and 5 times a power of ten that lie between two others. */
  static double[] between(double low, double high) {
    return IntStream.rangeClosed(
            (int) Math.floor(StrictMath.log10(low)), (int) Math.ceil(StrictMath.log10(high)))
        .boxed()
        .flatMapToDouble(power ->
            IntStream.of(1, 2, 5).mapToDouble(digit -> Double.parseDouble(digit + "e" + power)))
        .filter(value -> low <= value && value <= high)
        .toArray();
  }
}
