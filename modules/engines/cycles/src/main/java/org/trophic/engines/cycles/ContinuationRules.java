package org.trophic.engines.cycles;

import java.util.List;
import java.util.Optional;
import org.trophic.continuation.EndReason;

/** What defines a kind of branch, and where it ends. It may keep track of one walk along it. */
interface ContinuationRules {
  CycleCorrector corrector();

  /** Returns why the branch ends at its last station, if it does. */
  Optional<EndReason> ending(List<BranchCycle> stations);

  /** Returns the true reason for an end at which the steps failed. */
  default EndReason explain(List<BranchCycle> stations, EndReason failure) {
    return failure;
  }

  default boolean needsMultipliers() {
    return true;
  }

  /** Returns how many entries of a cycle's signature tell one such branch from another. */
  default int entries(BranchCycle station) {
    return station.signature().length;
  }

  /** Returns the station from which the next step starts. */
  default BranchCycle rebased(BranchCycle station) {
    return station;
  }
}
