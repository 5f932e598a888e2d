package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.EndReason;
import org.trophic.numerics.Vectors;

/** Where a branch of cycles along one parameter ends. */
final class BranchRules implements ContinuationRules {
  /**
   * After this many cycles in a row with a multiplier of 1, the branch counts as a neutral family.
   */
  private static final int NEUTRAL_CYCLES = 14;

  /**
   * The logarithm of the fraction of its scale below which a declining population counts as
   * extinct.
   */
  private static final double RARE = -12;

  @Override
  public CycleCorrector corrector() {
    return CycleCorrector.ALONG_ONE;
  }

  @Override
  public Optional<EndReason> ending(List<BranchCycle> branchCycles) {
    if (SaddleConnection.endOf(branchCycles, false).isPresent()) {
      return Optional.of(EndReason.LOOP);
    }
    if (!dying(branchCycles.getLast()).isEmpty()) {
      return Optional.of(EndReason.EXTINCTION);
    }
    boolean neutral =
        branchCycles.size() >= NEUTRAL_CYCLES
            && branchCycles.reversed().stream()
                .limit(NEUTRAL_CYCLES)
                .allMatch(each ->
                    Math.abs(each.speed(0)) < 1e-7
                        && MultiplierCriterion.isNeutral(each.floquet(), 1e-8));
    return neutral ? Optional.of(EndReason.NEUTRAL) : Optional.empty();
  }

  @Override
  public EndReason explain(List<BranchCycle> branchCycles, EndReason failure) {
    return SaddleConnection.endOf(branchCycles, true).isPresent() ? EndReason.LOOP : failure;
  }

  /**
   * Returns the coordinates of the populations that decay to zero while everything else has stopped
   * changing along the branch.
   */
  static List<Integer> dying(BranchCycle branchCycle) {
    DiscretisedCycle cycle = branchCycle.cycle();
    int size = cycle.coordinates().size;
    var dying = new ArrayList<Integer>();
    for (int i = 0; i < size; i++) {
      int peak = i;
      for (int at = i; at < cycle.grid().periodAt; at += size) {
        peak = cycle.values()[at] > cycle.values()[peak] ? at : peak;
      }
      double rest = Vectors.largest(cycle.grid().scalars(branchCycle.tangent()));
      if (cycle.coordinates().isLogarithmic(i)
          && cycle.values()[peak] < RARE
          && rest < -1e-6 * branchCycle.tangent()[peak]) {
        dying.add(i);
      }
    }
    return dying;
  }
}
