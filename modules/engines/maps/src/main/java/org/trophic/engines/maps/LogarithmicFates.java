package org.trophic.engines.maps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.engines.maps.PopulationTrends.Trend;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.BoundaryApproach;
import org.trophic.orbits.Fate;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.Regime;

/** Turns the fate of an orbit of a {@link LogarithmicMap} into that of the map as written. */
final class LogarithmicFates {
  /** Two populations whose rates of decline differ by less than this may keep a finite ratio. */
  private static final double SAME_RATE = 1e-3;

  private LogarithmicFates() {}

  /**
   * Converts a fate.
   *
   * @param hasRatios whether the equations evaluate to 0/0 somewhere on the boundary
   */
  static Fate converted(LogarithmicMap map, Fate found, Trend trend, boolean hasRatios) {
    if (found.diverged()) {
      return found;
    }
    if (found.regime() == Regime.UNDECIDED && hasEscaped(map, found)) {
      LyapunovSpectrum none = LyapunovSpectrum.undefined(found.spectrum().exponents().length);
      return Fate.irregular(Regime.DIVERGED, none, map.values(found.end()), Attractor.NONE);
    }
    Attractor attractor = converted(map, found.attractor());
    double[] end = map.values(found.end());
    LyapunovSpectrum spectrum = found.spectrum();
    return switch (trend.outcome()) {
      case HETEROCLINIC ->
          Fate.irregular(
              Regime.HETEROCLINIC,
              LyapunovSpectrum.undefined(spectrum.exponents().length),
              end,
              ofHeteroclinicCycle(map, attractor, trend));
      case OPEN, UNDEFINED ->
          Fate.irregular(Regime.UNDECIDED, spectrum.unsettled(), end, attractor);
      case STATIONARY -> {
        boolean doubtful =
            hasUnderflowedRate(map, spectrum)
                || (hasRatios && found.regime() != Regime.FIXED && mayKeepRatio(trend));
        yield new Fate(
            found.regime(),
            found.period(),
            found.loops(),
            doubtful ? spectrum.unsettled() : spectrum,
            end,
            attractor,
            found.unstable());
      }
    };
  }

  private static boolean hasEscaped(LogarithmicMap map, Fate found) {
    return IntStream.range(0, found.end().length)
        .anyMatch(i ->
            map.isLogarithm(i)
                && LogarithmicMap.depth(found.end()[i]) < -PopulationTrends.VANISHING);
  }

  /**
   * The growth factor of an absent species is not stored as a logarithm, and may underflow in a
   * crash.
   */
  private static boolean hasUnderflowedRate(LogarithmicMap map, LyapunovSpectrum spectrum) {
    return Arrays.stream(spectrum.exponents()).anyMatch(Double::isInfinite)
        && IntStream.range(0, map.coordinates.size()).anyMatch(map::isHeldAtZero);
  }

  /** The lost populations are held at one ratio, which is wrong if the true one fluctuates. */
  private static boolean mayKeepRatio(Trend trend) {
    double[] rates = trend.lost().stream().mapToDouble(i -> trend.rates()[i]).sorted().toArray();
    return IntStream.range(1, rates.length)
        .anyMatch(k -> rates[k] - rates[k - 1] < SAME_RATE * Math.abs(rates[k]));
  }

  private static Attractor converted(LogarithmicMap map, Attractor found) {
    if (found.isEmpty()) {
      return found;
    }
    boolean[] lost = found.lost().clone();
    var samples = new double[lost.length][];
    for (int i = 0; i < lost.length; i++) {
      int state = i;
      lost[i] = map.isLogarithm(i) ? found.max()[i] <= LogarithmicMap.FLOOR : lost[i];
      samples[i] = Arrays.stream(found.samples()[i]).map(each -> map.value(state, each)).toArray();
    }
    return new Attractor(
        map.values(found.min()), map.values(found.max()), lost, samples, found.means());
  }

  /** The steps used may all lie at one saddle, so the extremes are those of the last circuits. */
  private static Attractor ofHeteroclinicCycle(LogarithmicMap map, Attractor seen, Trend trend) {
    if (seen.isEmpty()) {
      return seen;
    }
    BoundaryApproach approach = trend.approach();
    double[] min = seen.min().clone();
    double[] max = seen.max().clone();
    boolean[] lost = seen.lost().clone();
    for (int i = 0; i < min.length; i++) {
      if (approach.takesTurns(i)) {
        min[i] = 0;
        max[i] = map.value(i, LogarithmicMap.depth(approach.shallowest(i)));
        lost[i] = false;
      } else if (trend.lost().get(i)) {
        min[i] = 0;
        max[i] = 0;
        lost[i] = true;
      }
    }
    return new Attractor(min, max, lost, seen.samples(), seen.means()).withoutMeans();
  }
}
