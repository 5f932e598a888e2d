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
 * @param stations in order, all facing the last
 * @param segments the steps that were taken
 */
record CycleBranch(
    List<BranchCycle> stations, List<BranchSegment> segments, EndReason first, EndReason last) {
  /**
   * Follows a branch from a station, and returns nothing if it turns out to be a known one.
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
      return Optional.of(new CycleBranch(ahead.stations, ahead.segments, last.get(), last.get()));
    }
    var back = new BranchStepper(rules.get(), start.reversed(), known);
    return back.run()
        .map(first -> {
          var stations = new ArrayList<>(reversed(back.stations.subList(1, back.stations.size())));
          stations.addAll(ahead.stations);
          return new CycleBranch(
              stations,
              Stream.concat(back.segments.stream(), ahead.segments.stream()).toList(),
              first,
              last.get());
        });
  }

  /** Returns the stations from the last to the first, and facing that way. */
  List<BranchCycle> reversed() {
    return reversed(stations);
  }

  private static List<BranchCycle> reversed(List<BranchCycle> stations) {
    return stations.reversed().stream().map(BranchCycle::reversed).toList();
  }
}
