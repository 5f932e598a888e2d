package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trophic.continuation.EndReason;

/**
 * A branch, from one end to the other.
 *
 * @param branchCycles in order, all facing the last
 * @param segments the steps that were taken
 */
record CycleBranch(
    List<BranchCycle> branchCycles, List<BranchSegment> segments, EndReason first, EndReason last) {
  /**
   * Follows a branch from a cycle, and returns nothing if it turns out to be one that was followed
   * before.
   *
   * @param rules gives fresh rules for each direction
   */
  static Optional<CycleBranch> through(
      BranchCycle start,
      boolean bothWays,
      Supplier<ContinuationRules> rules,
      Predicate<BranchCycle> known) {
    var ahead = new BranchStepper(rules.get(), start, known);
    Optional<EndReason> last = ahead.run();
    if (last.isEmpty()) {
      return Optional.empty();
    }
    if (!bothWays || last.get() == EndReason.CLOSED) {
      return Optional.of(
          new CycleBranch(ahead.branchCycles, ahead.segments, last.get(), last.get()));
    }
    var back = new BranchStepper(rules.get(), start.reversed(), known);
    return back.run()
        .map(first -> {
          var branchCycles =
              new ArrayList<>(reversed(back.branchCycles.subList(1, back.branchCycles.size())));
          branchCycles.addAll(ahead.branchCycles);
          return new CycleBranch(
              branchCycles,
              Stream.concat(back.segments.stream(), ahead.segments.stream()).toList(),
              first,
              last.get());
        });
  }

  /** Returns the cycles from the last to the first, with their tangents reversed. */
  List<BranchCycle> reversed() {
    return reversed(branchCycles);
  }

  private static List<BranchCycle> reversed(List<BranchCycle> branchCycles) {
    return branchCycles.reversed().stream().map(BranchCycle::reversed).toList();
  }
}
