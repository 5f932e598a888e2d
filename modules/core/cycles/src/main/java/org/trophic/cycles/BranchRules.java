package org.trophic.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.End;
import org.trophic.numerics.Vectors;

/** Where a branch of cycles along one parameter ends. */
final class BranchRules implements Rules {
  /** The stations in a row whose multiplier is 1, past which the cycles are a neutral family. */
  private static final int NEUTRAL_STATIONS = 14;

  /** The logarithm of the share of its scale below which a fading population counts as lost. */
  private static final double RARE = -12;

  @Override
  public Corrector corrector() {
    return Corrector.ALONG_ONE;
  }

  @Override
  public Optional<End> ending(List<Station> stations) {
    if (Loop.endOf(stations, false).isPresent()) {
      return Optional.of(End.LOOP);
    }
    if (!dying(stations.getLast()).isEmpty()) {
      return Optional.of(End.EXTINCTION);
    }
    boolean neutral =
        stations.size() >= NEUTRAL_STATIONS
            && stations.reversed().stream()
                .limit(NEUTRAL_STATIONS)
                .allMatch(each ->
                    Math.abs(each.speed(0)) < 1e-7 && Criterion.isNeutral(each.floquet(), 1e-8));
    return neutral ? Optional.of(End.NEUTRAL) : Optional.empty();
  }

  @Override
  public End explain(List<Station> stations, End failure) {
    return Loop.endOf(stations, true).isPresent() ? End.LOOP : failure;
  }

  /** Returns the coordinates of the populations that fade away while all else has come to rest. */
  static List<Integer> dying(Station station) {
    Cycle cycle = station.cycle();
    int size = cycle.chart().size;
    var dying = new ArrayList<Integer>();
    for (int i = 0; i < size; i++) {
      int peak = i;
      for (int at = i; at < cycle.grid().periodAt; at += size) {
        peak = cycle.values()[at] > cycle.values()[peak] ? at : peak;
      }
      double rest = Vectors.largest(cycle.grid().scalars(station.tangent()));
      if (cycle.chart().isLogarithmic(i)
          && cycle.values()[peak] < RARE
          && rest < -1e-6 * station.tangent()[peak]) {
        dying.add(i);
      }
    }
    return dying;
  }
}
