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
  public Optional<EndReason> ending(List<BranchCycle> stations) {
    BranchCycle last = stations.getLast();
    if (criterion.equals(MultiplierCriterion.TORUS)
        && MultiplierCriterion.turning(last.floquet()).isEmpty()) {
      stations.removeLast();
      var segment = new BranchSegment(corrector(), stations.getLast(), last);
      double reached = 0;
      for (double stride = 0.5; stride > 1e-4; stride /= 2) {
        Optional<BranchCycle> nearer =
            segment
                .at(reached + stride)
                .filter(each -> MultiplierCriterion.turning(each.floquet()).isPresent());
        reached += nearer.isPresent() ? stride : 0;
        nearer.ifPresent(stations::add);
      }
      return Optional.of(EndReason.BIFURCATION);
    }
    if (!last.floquet().isTrusted()) {
      stations.removeLast();
      return Optional.of(explain(stations, EndReason.UNTRUSTED));
    }
    if (!BranchRules.dying(last).isEmpty()) {
      return Optional.of(EndReason.EXTINCTION);
    }
    return SaddleConnection.spread(stations) < 1e-6 && isLoop(last)
        ? Optional.of(EndReason.LOOP)
        : Optional.empty();
  }

  @Override
  public EndReason explain(List<BranchCycle> stations, EndReason failure) {
    return SaddleConnection.spread(stations) < 1e-3 && isLoop(stations.getLast())
        ? EndReason.LOOP
        : failure;
  }

  private static boolean isLoop(BranchCycle station) {
    return !station.cycle().problem().forced
        && !SaddleConnection.saddlesOf(station.cycle()).isEmpty();
  }
}
