package org.trophic.invariance;

import java.util.ArrayList;
import java.util.List;

/**
 * What one result asserts.
 *
 * @param doubts why facts may be missing: the warnings of a result that is not complete, and the
 *     rows that are undecided
 * @param faults what is wrong with it on its own
 */
record Answer(List<Fact> facts, List<String> doubts, List<String> faults) {
  Answer() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Returns the facts that another answer contradicts, or lacks although it has no doubt. */
  List<Fact> contradictedBy(Answer other) {
    return missingFrom(other).stream()
        .filter(fact ->
            other.doubts.isEmpty() || other.missingFrom(this).stream().anyMatch(fact::hasPlaceOf))
        .toList();
  }

  /** Returns the facts for which another answer has no counterpart, each counted once. */
  List<Fact> missingFrom(Answer other) {
    var unused = new ArrayList<>(other.facts);
    var missing = new ArrayList<Fact>();
    for (Fact fact : facts) {
      unused.stream()
          .filter(fact::agreesWith)
          .findFirst()
          .ifPresentOrElse(unused::remove, () -> missing.add(fact));
    }
    return missing;
  }
}
