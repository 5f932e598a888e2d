package org.trophic.cycles;

import java.util.List;
import java.util.Optional;
import org.trophic.continuation.End;

/** What defines a kind of branch, and where it ends. It may keep track of one walk along it. */
interface Rules {
  Corrector corrector();

  /** Returns why the branch ends at its last station, if it does. */
  Optional<End> ending(List<Station> stations);

  /** Returns the true reason for an end at which the steps failed. */
  default End explain(List<Station> stations, End failure) {
    return failure;
  }

  default boolean needsMultipliers() {
    return true;
  }

  /** Returns how many entries of a cycle's signature tell one such branch from another. */
  default int entries(Station station) {
    return station.signature().length;
  }

  /** Returns the station from which the next step starts. */
  default Station rebased(Station station) {
    return station;
  }
}
