package org.trophic.analyzers.proofs.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Poly;
import org.trophic.algebra.Ratio;
import org.trophic.analyzers.proofs.check.RationalBox;

/** A rational function in floating point, which guides the search. */
final class Sampled {
  private record Term(double coefficient, List<Integer> powers) {}

  private final List<Term> above;
  private final List<Term> below;

  Sampled(Ratio function, int states) {
    above = terms(function.above(), states);
    below = terms(function.below(), states);
  }

  /** Returns a function that evaluates several. */
  static UnaryOperator<double[]> all(List<Ratio> functions, int states) {
    List<Sampled> sampled =
        functions.stream().map(function -> new Sampled(function, states)).toList();
    return state -> sampled.stream().mapToDouble(function -> function.at(state)).toArray();
  }

  /**
   * Returns states from all over a box. They crowd towards zero and towards each upper end, and
   * reach far out where there is none.
   */
  static List<double[]> states(RationalBox box, double[] scales, int count) {
    var random = new SplittableRandom(1);
    var states = new ArrayList<double[]>();
    for (int k = 0; k < count; k++) {
      var state = new double[scales.length];
      for (int i = 0; i < state.length; i++) {
        Optional<BigFraction> high = box.sides().get(i).high();
        double top = high.map(BigFraction::doubleValue).orElse(scales[i] * 3);
        double u = random.nextDouble();
        state[i] =
            top
                * switch (random.nextInt(6)) {
                  case 0 -> 1e-12;
                  case 1 -> StrictMath.pow(1e-5, u);
                  case 2 -> high.isPresent() ? 1 : StrictMath.pow(1e7, u);
                  case 3 -> high.isPresent() ? u : StrictMath.pow(300, u);
                  default -> u;
                };
      }
      states.add(state);
    }
    return states;
  }

  private static List<Term> terms(Poly polynomial, int states) {
    return polynomial.terms().stream()
        .map(term ->
            new Term(
                term.leadingInteger().doubleValue(),
                IntStream.range(0, states).mapToObj(term::degree).toList()))
        .toList();
  }

  private double at(double[] state) {
    return sum(above, state) / sum(below, state);
  }

  private static double sum(List<Term> terms, double[] state) {
    double sum = 0;
    for (Term term : terms) {
      double product = term.coefficient;
      for (int i = 0; i < state.length; i++) {
        for (int k = 0; k < term.powers.get(i); k++) {
          product *= state[i];
        }
      }
      sum += product;
    }
    return sum;
  }
}
