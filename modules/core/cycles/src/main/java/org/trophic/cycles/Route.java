package org.trophic.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trophic.continuation.End;

/**
 * A branch, from one end to the other.
 *
 * @param stations in order, all facing the last
 * @param segments the steps that were taken
 */
record Route(List<Station> stations, List<Segment> segments, End first, End last) {
  /**
   * Follows a branch from a station, and returns nothing if it turns out to be a known one.
   *
   * @param rules gives fresh rules for each direction
   */
  static Optional<Route> through(
      Station start, boolean bothWays, Supplier<Rules> rules, Predicate<Station> known) {
    var ahead = new Walk(rules.get(), start, known);
    Optional<End> last = ahead.run();
    if (last.isEmpty()) {
      return Optional.empty();
    }
    if (!bothWays || last.get() == End.CLOSED) {
      return Optional.of(new Route(ahead.stations, ahead.segments, last.get(), last.get()));
    }
    var back = new Walk(rules.get(), start.reversed(), known);
    return back.run()
        .map(first -> {
          var stations = new ArrayList<>(reversed(back.stations.subList(1, back.stations.size())));
          stations.addAll(ahead.stations);
          return new Route(
              stations,
              Stream.concat(back.segments.stream(), ahead.segments.stream()).toList(),
              first,
              last.get());
        });
  }

  /** Returns the stations from the last to the first, and facing that way. */
  List<Station> reversed() {
    return reversed(stations);
  }

  private static List<Station> reversed(List<Station> stations) {
    return stations.reversed().stream().map(Station::reversed).toList();
  }
}
