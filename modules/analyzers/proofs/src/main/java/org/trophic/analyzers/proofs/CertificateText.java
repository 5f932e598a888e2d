package org.trophic.analyzers.proofs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.analyzers.proofs.check.NoCycles;
import org.trophic.analyzers.proofs.check.RationalBox;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.check.Root;
import org.trophic.analyzers.proofs.check.Volterra;
import org.trophic.analyzers.proofs.check.WeightedSums;

/** Writes the formulas and numbers of certificates, in a model's names. */
final class CertificateText {
  private final List<String> names;

  CertificateText(List<String> names) {
    this.names = names;
  }

  static String decimal(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    return Math.abs(shortest.precision() - shortest.scale()) < 7
        ? shortest.toPlainString()
        : shortest.toString().toLowerCase(Locale.ROOT);
  }

  private static BigDecimal rounded(BigFraction value, int digits, RoundingMode mode) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), new MathContext(digits, mode));
  }

  /** Returns a short decimal if that is exact, and else a fraction in brackets. */
  private static String exact(BigFraction value) {
    BigDecimal near = rounded(value, 9, RoundingMode.HALF_EVEN);
    return RationalModel.fraction(near).equals(value)
        ? decimal(near)
        : "(" + value.getNumerator() + "/" + value.getDenominator() + ")";
  }

  private static String times(BigFraction weight) {
    return weight.equals(BigFraction.ONE) ? "" : exact(weight) + "*";
  }

  private String joined(String separator, IntFunction<String> ofState) {
    return IntStream.range(0, names.size())
        .mapToObj(ofState)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }

  String point(List<BigFraction> state) {
    return "(" + joined(", ", i -> names.get(i) + " = " + exact(state.get(i))) + ")";
  }

  String root(Root root) {
    return "("
        + joined(
            ", ",
            i ->
                names.get(i)
                    + (root.has(i)
                        ? " ≈ "
                            + decimal(
                                rounded(root.box().sides().get(i).low(), 5, RoundingMode.HALF_EVEN))
                        : " = 0"))
        + ")";
  }

  String product(List<BigFraction> powers) {
    return joined("*", i -> power(names.get(i), powers.get(i)));
  }

  private static String power(String base, BigFraction exponent) {
    if (exponent.equals(BigFraction.ZERO) || exponent.equals(BigFraction.ONE)) {
      return exponent.equals(BigFraction.ZERO) ? "" : base;
    }
    return base
        + "^"
        + (exponent.getNumerator().signum() < 0 ? "(" + exact(exponent) + ")" : exact(exponent));
  }

  String sums(WeightedSums bounded) {
    var steps = new StringJoiner(" ");
    for (WeightedSums.Sum sum : bounded.sums()) {
      String total =
          joined(
              " + ",
              i ->
                  sum.weights().get(i).equals(BigFraction.ZERO)
                      ? ""
                      : times(sum.weights().get(i)) + names.get(i));
      steps.add(
          (steps.length() == 0 ? "For" : "After that, for")
              + " W = "
              + total
              + ", W' + "
              + times(sum.decay())
              + "W ≤ "
              + exact(sum.supply())
              + ".");
    }
    List<RationalBox.Side> sides = bounded.bounds().sides();
    return steps
        + " So in the end "
        + joined(
            " and ",
            i ->
                names.get(i)
                    + " ≤ "
                    + decimal(rounded(sides.get(i).high().orElseThrow(), 3, RoundingMode.CEILING)))
        + ".";
  }

  String dulac(NoCycles.Dulac dulac) {
    String function =
        Stream.of(product(dulac.exponents()), power("D", dulac.exponents().getLast()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("*"));
    return "The field times "
        + (function.isEmpty() ? "1" : function)
        + (dulac.exponents().getLast().equals(BigFraction.ZERO)
            ? ""
            : ", where D is the product of the rates' distinct denominators,")
        + " has a divergence of one sign "
        + (dulac.bounded().isPresent() ? "within the bounds." : "at all positive states.");
  }

  String volterra(Volterra volterra) {
    String function =
        joined(
            " + ",
            i -> {
              String x = names.get(i);
              BigFraction value = volterra.equilibrium().get(i);
              return times(volterra.weights().get(i))
                  + (value.equals(BigFraction.ZERO)
                      ? x
                      : "(" + x + " - " + times(value) + "log(" + x + "))");
            });
    return "V = "
        + function
        + " never rises, and the only orbit along which it stays level is the equilibrium "
        + point(volterra.equilibrium())
        + ". By LaSalle's principle, that attracts all.";
  }
}
