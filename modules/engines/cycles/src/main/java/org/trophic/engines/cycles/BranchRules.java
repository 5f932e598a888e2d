package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.EndReason;
import org.trophic.numerics.Vectors;

/** Where a branch of cycles along one parameter ends. */
final class BranchRules implements ContinuationRules {
  /** The stations in a row whose multiplier is 1, past which the cycles are a neutral family. */
  private static final int NEUTRAL_CYCLES = 14;

  /** The logarithm of the share of its scale below which a fading population counts as lost. */
  private static final double RARE = -12;

  @Override
  public CycleCorrector corrector() {
    return CycleCorrector.ALONG_ONE;
  }

  @Override
  public Optional<EndReason> ending(List<BranchCycle> stations) {
    if (SaddleConnection.endOf(stations, false).isPresent()) {
      return Optional.of(EndReason.LOOP);
    }
    if (!dying(stations.getLast()).isEmpty()) {
      return Optional.of(EndReason.EXTINCTION);
    }
    boolean neutral =
        stations.size() >= NEUTRAL_CYCLES
            && stations.reversed().stream()
                .limit(NEUTRAL_CYCLES)
                .allMatch(each ->
                    Math.abs(each.speed(0)) < 1e-7
                        && MultiplierCriterion.isNeutral(each.floquet(), 1e-8));
    return neutral ? Optional.of(EndReason.NEUTRAL) : Optional.empty();
  }

  @Override
  public EndReason explain(List<BranchCycle> stations, EndReason failure) {
    return SaddleConnection.endOf(stations, true).isPresent() ? EndReason.LOOP : failure;
  }

  /** Returns the coordinates of the populations that fade away while all else has come to rest. */
  static List<Integer> dying(BranchCycle station) {
    DiscretisedCycle cycle = station.cycle();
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
