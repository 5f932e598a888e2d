package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.diagram.BifurcationType;

/**
 * A function of the multipliers that changes sign at one kind of bifurcation.
 *
 * @param type {@code FOLD} stands for any inner multiplier that passes 1
 * @param invader for a branch point, the index of the absent population that can invade past it
 */
record MultiplierCriterion(BifurcationType type, int invader) {
  static final MultiplierCriterion FOLD = new MultiplierCriterion(BifurcationType.CYCLE_FOLD, -1);
  static final MultiplierCriterion DOUBLING =
      new MultiplierCriterion(BifurcationType.PERIOD_DOUBLING, -1);
  static final MultiplierCriterion TORUS = new MultiplierCriterion(BifurcationType.TORUS, -1);

  /** Returns the criteria that can be met by a cycle with these multipliers. */
  static List<MultiplierCriterion> of(Floquet floquet) {
    int count = floquet.inner().size();
    // A lone multiplier is positive, and a complex pair needs two.
    var criteria =
        new ArrayList<>(List.of(FOLD, DOUBLING, TORUS).subList(0, count <= 1 ? count : 3));
    for (int i = 0; i < floquet.invasions().length; i++) {
      criteria.add(new MultiplierCriterion(BifurcationType.CYCLE_BRANCH_POINT, i));
    }
    return criteria;
  }

  double at(BranchCycle branchCycle) {
    return at(branchCycle.floquet());
  }

  double at(Floquet floquet) {
    List<Multiplier> inner = floquet.inner();
    if (type == BifurcationType.CYCLE_BRANCH_POINT) {
      return floquet.invasions()[invader];
    }
    if (inner.size() == 1) {
      return inner.getFirst().growth();
    }
    double product = 1;
    for (int i = 0; i < inner.size(); i++) {
      if (type == BifurcationType.TORUS) {
        for (int j = 0; j < i; j++) {
          product *= inner.get(i).times(inner.get(j)).gapTo(1);
        }
      } else {
        product *= inner.get(i).gapTo(type == BifurcationType.CYCLE_FOLD ? 1 : -1);
      }
    }
    return product;
  }

  /**
   * Returns the complex multiplier on the unit circle. There is none at a neutral saddle, where two
   * real ones have the product 1, though the torus criterion is zero there too.
   */
  static Optional<Multiplier> turning(Floquet floquet) {
    return floquet.inner().stream()
        .filter(each -> !each.isReal() && each.angle() > 1e-5 && Math.abs(each.growth()) < 1e-5)
        .min(Comparator.comparingDouble(each -> Math.abs(each.growth())));
  }

  /** Returns the inner multiplier that is nearest to 1. */
  static Optional<Multiplier> nearestToOne(Floquet floquet) {
    return floquet.inner().stream()
        .min(Comparator.comparingDouble(each -> Math.abs(each.gapTo(1))));
  }

  /** Tells whether an inner multiplier is within a distance of 1. */
  static boolean isNeutral(Floquet floquet, double distance) {
    return nearestToOne(floquet).filter(each -> Math.abs(each.gapTo(1)) < distance).isPresent();
  }
}
