package org.trophic.analyzers.proofs.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Ratio;

/** Equilibria that contradict permanence or global stability. */
public final class Witnesses {
  private Witnesses() {}

  /** An equilibrium on the boundary, to which a positive orbit converges. */
  public record Extinction(Root root) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.PERMANENT, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      return !root.isInterior() && root.isALimit(checker);
    }
  }

  /** Two equilibria, to each of which a positive orbit converges. */
  public record TwoLimits(Root first, Root second) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.GLOBALLY_STABLE, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      return first.isALimit(checker) && second.isALimit(checker) && first.isApartFrom(second);
    }
  }

  /** A positive equilibrium that breaks one of the conditions of Routh and Hurwitz strictly. */
  public record Unstable(Root root) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.GLOBALLY_STABLE, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (checker.model.size() > 3 || !root.isInterior() || !root.isALimit(checker)) {
        return false;
      }
      var needed = new ArrayList<>(characteristic(checker.model));
      if (needed.size() == 3) {
        needed.add(needed.get(0).times(needed.get(1)).minus(needed.get(2)));
      }
      return needed.stream().anyMatch(each -> checker.signs.isPositive(each.negated(), root.box()));
    }
  }

  /**
   * Returns the coefficients after the leading 1 of the Jacobian's characteristic polynomial, for
   * up to three states. None is negative at a stable equilibrium.
   */
  static List<Ratio> characteristic(RationalModel model) {
    int size = model.size();
    List<List<Ratio>> j =
        model.rates().stream()
            .map(rate -> IntStream.range(0, size).mapToObj(rate::derivative).toList())
            .toList();
    Ratio trace = model.constant(BigFraction.ZERO);
    Ratio minors = trace;
    Ratio determinant = trace;
    for (int a = 0; a < size; a++) {
      trace = trace.plus(j.get(a).get(a));
      for (int b = a + 1; b < size; b++) {
        minors = minors.plus(minor(j.get(a), j.get(b), a, b));
      }
      if (size == 3) {
        determinant =
            determinant.plus(
                j.get(0).get(a).times(minor(j.get(1), j.get(2), (a + 1) % 3, (a + 2) % 3)));
      }
    }
    return List.of(trace.negated(), minors, determinant.negated()).subList(0, size);
  }

  private static Ratio minor(List<Ratio> upper, List<Ratio> lower, int left, int right) {
    return upper.get(left).times(lower.get(right)).minus(upper.get(right).times(lower.get(left)));
  }
}
