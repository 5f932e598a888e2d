package org.trophic.analyzers.proofs.check;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Ratio;

/** Whether orbits stay positive for as long as they exist. */
public final class Positivity {
  private Positivity() {}

  /**
   * No smooth rate is negative where its own state is zero, so that state falls at most
   * exponentially.
   */
  public record Faces() implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.POSITIVE, true);
    }

    @Override
    public boolean isValid(Checker checker) {
      RationalModel model = checker.model;
      RationalBox orthant = RationalBox.orthant(model.size(), true);
      return model.isFlow()
          && checker.areSmooth(model.rates())
          && IntStream.range(0, model.size())
              .allMatch(
                  i -> checker.signs.isNotNegative(model.rates().get(i), orthant.face(~(1 << i))));
    }
  }

  /** Each rate per head is at least {@code -limit (1 + the sum of the states)^2}. */
  public record LimitedLoss(BigFraction limit) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.POSITIVE, true);
    }

    @Override
    public boolean isValid(Checker checker) {
      RationalModel model = checker.model;
      Ratio total = model.sum(Collections.nCopies(model.size(), BigFraction.ONE), model::state);
      Ratio loss = total.plus(total.constant(1)).power(2).times(model.constant(limit));
      RationalBox orthant = RationalBox.orthant(model.size(), false);
      return model.isFlow()
          && model.perCapita().stream()
              .allMatch(rate -> checker.signs.isNotNegative(rate.plus(loss), orthant));
    }
  }

  /** Each next value of a map is positive at each positive state. */
  public record NextValues() implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.POSITIVE, true);
    }

    @Override
    public boolean isValid(Checker checker) {
      RationalBox orthant = RationalBox.orthant(checker.model.size(), false);
      return !checker.model.isFlow()
          && checker.model.rates().stream()
              .allMatch(next -> checker.signs.isPositive(next, orthant));
    }
  }

  /**
   * A point where one state turns negative: in a map at the next step, and in a flow at once, as it
   * is zero there. The flow's orbit through the point was positive just before.
   */
  public record Exit(int state, List<BigFraction> point) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.POSITIVE, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      RationalModel model = checker.model;
      RationalBox at = RationalBox.point(point);
      return point.size() == model.size()
          && state >= 0
          && state < model.size()
          && IntStream.range(0, model.size())
              .allMatch(i ->
                  point.get(i).getNumerator().signum() == (i == state && model.isFlow() ? 0 : 1))
          && model.rates().stream()
              .allMatch(rate -> checker.signs.isPositive(Ratio.of(rate.below()), at))
          && checker.signs.isPositive(model.rates().get(state).negated(), at);
    }
  }
}
