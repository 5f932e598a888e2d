package org.trophic.engines.cycles;

import java.util.List;
import java.util.Optional;
import org.trophic.continuation.EndReason;

/** A curve in two parameters on which a criterion of the multipliers holds. */
record CurveRules(MultiplierCriterion criterion) implements ContinuationRules {
  @Override
  public CycleCorrector corrector() {
    return new CycleCorrector(Optional.of(cycle -> criterion.at(Floquet.of(cycle))));
  }

  @Override
  public Optional<EndReason> ending(List<BranchCycle> branchCycles) {
    BranchCycle last = branchCycles.getLast();
    if (criterion.equals(MultiplierCriterion.TORUS)
        && MultiplierCriterion.turning(last.floquet()).isEmpty()) {
      branchCycles.removeLast();
      var segment = new BranchSegment(corrector(), branchCycles.getLast(), last);
      double reached = 0;
      for (double stride = 0.5; stride > 1e-4; stride /= 2) {
        Optional<BranchCycle> nearer =
            segment
                .at(reached + stride)
                .filter(each -> MultiplierCriterion.turning(each.floquet()).isPresent());
        reached += nearer.isPresent() ? stride : 0;
        nearer.ifPresent(branchCycles::add);
      }
      return Optional.of(EndReason.BIFURCATION);
    }
    if (!last.floquet().isTrusted()) {
      branchCycles.removeLast();
      return Optional.of(explain(branchCycles, EndReason.UNTRUSTED));
    }
    if (!BranchRules.dying(last).isEmpty()) {
      return Optional.of(EndReason.EXTINCTION);
    }
    return SaddleConnection.spread(branchCycles) < 1e-6 && isConnection(last)
        ? Optional.of(EndReason.LOOP)
        : Optional.empty();
  }

  @Override
  public EndReason explain(List<BranchCycle> branchCycles, EndReason failure) {
    return SaddleConnection.spread(branchCycles) < 1e-3 && isConnection(branchCycles.getLast())
        ? EndReason.LOOP
        : failure;
  }

  private static boolean isConnection(BranchCycle branchCycle) {
    return !branchCycle.cycle().problem().forced
        && !SaddleConnection.saddlesOf(branchCycle.cycle()).isEmpty();
  }
}
