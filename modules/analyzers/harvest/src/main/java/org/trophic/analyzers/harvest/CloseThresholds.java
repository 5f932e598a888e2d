package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.List;

/**
 * Adds efforts between thresholds that lie within one step of each other. Where the stable
 * equilibria of two neighbouring efforts differ, the step is halved towards the change, and an
 * effort whose equilibria are like those of neither end is kept.
 */
final class CloseThresholds {
  private static final int HALVINGS = 8;
  private static final int MOST_ADDED = 24;

  private CloseThresholds() {}

  static List<EffortOutcomes> parted(HarvestedModel harvested, List<EffortOutcomes> given) {
    var levels = new ArrayList<>(given);
    for (int k = 1; k < levels.size() && levels.size() < given.size() + MOST_ADDED; k++) {
      EffortOutcomes lower = levels.get(k - 1);
      EffortOutcomes upper = levels.get(k);
      List<String> before = EffortOutcomes.stablePatterns(lower.equilibria());
      List<String> after = EffortOutcomes.stablePatterns(upper.equilibria());
      double from = lower.effort();
      double to = upper.effort();
      boolean differ =
          !before.equals(after)
              && lower.critical().findAny().isEmpty()
              && upper.critical().findAny().isEmpty();
      for (int halving = 0; differ && halving < HALVINGS; halving++) {
        double middle = (from + to) / 2;
        List<String> here = EffortOutcomes.stablePatterns(harvested.equilibria(middle));
        if (here.equals(before)) {
          from = middle;
        } else if (here.equals(after)) {
          to = middle;
        } else {
          levels.add(k--, harvested.levels(middle).getFirst());
          break;
        }
      }
    }
    return levels;
  }
}
