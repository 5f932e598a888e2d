package org.trophic.cycles;

import java.util.List;
import java.util.Optional;
import org.trophic.continuation.End;

/** A curve in two parameters on which a criterion of the multipliers holds. */
record CurveRules(Criterion criterion) implements Rules {
  @Override
  public Corrector corrector() {
    return new Corrector(Optional.of(cycle -> criterion.at(Floquet.of(cycle))));
  }

  @Override
  public Optional<End> ending(List<Station> stations) {
    Station last = stations.getLast();
    if (criterion.equals(Criterion.TORUS) && Criterion.turning(last.floquet()).isEmpty()) {
      stations.removeLast();
      var segment = new Segment(corrector(), stations.getLast(), last);
      double reached = 0;
      for (double stride = 0.5; stride > 1e-4; stride /= 2) {
        Optional<Station> nearer =
            segment
                .at(reached + stride)
                .filter(each -> Criterion.turning(each.floquet()).isPresent());
        reached += nearer.isPresent() ? stride : 0;
        nearer.ifPresent(stations::add);
      }
      return Optional.of(End.BIFURCATION);
    }
    if (!last.floquet().isTrusted()) {
      stations.removeLast();
      return Optional.of(explain(stations, End.UNTRUSTED));
    }
    if (!BranchRules.dying(last).isEmpty()) {
      return Optional.of(End.EXTINCTION);
    }
    return Loop.spread(stations) < 1e-6 && isLoop(last) ? Optional.of(End.LOOP) : Optional.empty();
  }

  @Override
  public End explain(List<Station> stations, End failure) {
    return Loop.spread(stations) < 1e-3 && isLoop(stations.getLast()) ? End.LOOP : failure;
  }

  private static boolean isLoop(Station station) {
    return !station.cycle().scope().forced && !Loop.saddlesOf(station.cycle()).isEmpty();
  }
}
