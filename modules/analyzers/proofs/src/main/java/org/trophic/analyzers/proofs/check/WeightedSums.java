package org.trophic.analyzers.proofs.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Ratio;

/**
 * A flow is bounded if each state is in a sum W with {@code W' + decay W <= supply}, since W then
 * ends up below any number above {@code supply/decay}. Each sum may use the bounds from earlier
 * ones.
 */
public record WeightedSums(Certificate positivity, List<Sum> sums) implements Certificate {
  /** One sum of the states, and the constants of its differential inequality. */
  public record Sum(List<BigFraction> weights, BigFraction decay, BigFraction supply) {}

  private static final BigFraction SLACK = new BigFraction(101, 100);
  private static final BigFraction ANY_RATE = new BigFraction(10).pow(40);

  @Override
  public Map<About, Boolean> conclusions() {
    return bounds().sides().stream().allMatch(side -> side.high().isPresent())
        ? Map.of(About.BOUNDED, true)
        : Map.of();
  }

  /** Returns a box that every positive orbit enters and then stays in. */
  public RationalBox bounds() {
    return bounds(sums.size());
  }

  private RationalBox bounds(int count) {
    RationalBox box = RationalBox.orthant(sums.getFirst().weights.size(), false);
    for (Sum sum : sums.subList(0, count)) {
      for (int i = 0; i < sum.weights.size(); i++) {
        if (isPositive(sum.weights.get(i))) {
          BigFraction bound =
              sum.supply.divide(sum.decay).divide(sum.weights.get(i)).multiply(SLACK);
          Optional<BigFraction> tighter =
              box.sides().get(i).high().filter(earlier -> earlier.compareTo(bound) < 0);
          box =
              box.with(
                  i,
                  new RationalBox.Side(
                      BigFraction.ZERO, Optional.of(tighter.orElse(bound)), false));
        }
      }
    }
    return box;
  }

  private static boolean isPositive(BigFraction number) {
    return number.getNumerator().signum() > 0;
  }

  @Override
  public boolean isValid(Checker checker) {
    return checker.model.isFlow()
        && !sums.isEmpty()
        && sums.stream().allMatch(sum -> sum.weights.size() == checker.model.size())
        && checker.proves(positivity, About.POSITIVE)
        && IntStream.range(0, sums.size()).allMatch(k -> holds(checker, sums.get(k), k));
  }

  private boolean holds(Checker checker, Sum sum, int earlier) {
    if (!isPositive(sum.decay)
        || !isPositive(sum.supply)
        || sum.weights.stream().anyMatch(weight -> isPositive(weight.negate()))) {
      return false;
    }
    RationalModel model = checker.model;
    RationalBox region = bounds(earlier);
    Ratio total = model.sum(sum.weights, model::state);
    Ratio rate = model.sum(sum.weights, model.rates()::get);
    Ratio room =
        model.constant(sum.supply).minus(rate).minus(total.times(model.constant(sum.decay)));
    // The sum must not reach infinity before the states that it relies on are within their bounds.
    Ratio one = total.constant(1);
    Ratio bounded =
        model.sum(
            region.sides().stream()
                .map(side -> new BigFraction(side.high().isPresent() ? 1 : 0))
                .toList(),
            model::state);
    Ratio linear =
        bounded.plus(one).power(3).times(total.plus(one)).times(model.constant(ANY_RATE));
    return checker.signs.isNotNegative(room, region)
        && (earlier == 0
            || checker.signs.isNotNegative(
                linear.minus(rate), RationalBox.orthant(model.size(), false)));
  }
}
