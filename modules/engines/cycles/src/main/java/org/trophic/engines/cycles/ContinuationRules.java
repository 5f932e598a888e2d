package org.trophic.engines.cycles;

import java.util.List;
import java.util.Optional;
import org.trophic.continuation.EndReason;

/**
 * What defines a kind of branch, and where it ends. It may hold the state of one run along the
 * branch.
 */
interface ContinuationRules {
  CycleCorrector corrector();

  /** Returns why the branch ends at its last cycle, if it does. */
  Optional<EndReason> ending(List<BranchCycle> branchCycles);

  /** Returns the true reason for an end at which the steps failed. */
  default EndReason explain(List<BranchCycle> branchCycles, EndReason failure) {
    return failure;
  }

  default boolean needsMultipliers() {
    return true;
  }

  /**
   * Returns how many entries of a cycle's signature are needed to distinguish two such branches.
   */
  default int entries(BranchCycle branchCycle) {
    return branchCycle.signature().length;
  }

  /** Returns the cycle from which the next step starts. */
  default BranchCycle rebased(BranchCycle branchCycle) {
    return branchCycle;
  }
}
