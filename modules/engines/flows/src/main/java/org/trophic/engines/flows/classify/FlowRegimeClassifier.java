package org.trophic.engines.flows.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.engines.flows.integrate.OrbitState;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Regime;

/** Decides from an orbit's last two stretches whether it has come to rest or repeats. */
final class FlowRegimeClassifier {
  /** A population below this share of its scale, and still falling, is lost. */
  private static final double VANISHING = 1e-7;

  private final RegimeMeasurement measurement;
  private final VectorField field;
  private final Extrema extrema;
  private final OrbitSegment earlier;
  private final OrbitSegment later;
  private final double[] state;
  private final boolean[] lost;

  FlowRegimeClassifier(
      RegimeMeasurement measurement, Extrema extrema, OrbitSegment earlier, OrbitSegment later) {
    this.measurement = measurement;
    this.extrema = extrema;
    this.earlier = earlier;
    this.later = later;
    field = measurement.field;
    state = measurement.state();
    lost = new boolean[state.length];
  }

  /**
   * Returns the verdict.
   *
   * @param isLast whether there will be no other, so that weaker evidence must do
   */
  RegimeVerdict verdict(boolean isLast) {
    double[] survivors = findLost(isLast);
    if (measurement.approach.isConclusive()) {
      return heteroclinic();
    }
    if (field.periods.drifts() && !isLast) {
      return plain(Regime.UNDECIDED, state, false);
    }
    Optional<NearbyEquilibrium> rest =
        field.periods.autonomous() && later.jumps() == 0 && isCalming()
            ? NearbyEquilibrium.near(field, measurement.time, state, extrema.positive)
            : Optional.empty();
    if (rest.isPresent() && (rest.get().isCaptive() || (isLast && fadesAsExpected(rest.get())))) {
      double[] point = rest.get().point();
      for (int i = 0; i < lost.length; i++) {
        lost[i] = extrema.positive[i] && point[i] == 0;
      }
      return plain(Regime.FIXED, point, true);
    }
    boolean mayArrive =
        rest.isPresent() && rest.get().growth() < 0 && measurement.steps < 2000 && !isLast;
    if (!mayArrive && isStationary(survivors, isLast)) {
      return plain(
          Regime.FIXED, survivors, field.flow.isContinuous() && field.periods.autonomous());
    }
    List<PeriodDetector> channels = channels();
    Optional<PeriodDetector.Repeat> repeat = repeat(channels, isLast);
    if (repeat.isPresent() && !isStill(later) && !fadesWithTheLost()) {
      return new RegimeVerdict(Regime.PERIODIC, survivors, false, repeat, lost, false, false);
    }
    if (isLast && isRunningAway()) {
      return plain(Regime.DIVERGED, state, false);
    }
    if (isLast && measurement.approach.isHeteroclinic()) {
      return heteroclinic();
    }
    boolean deepening = isLast && measurement.approach.isDeepening();
    for (int i = 0; i < lost.length; i++) {
      lost[i] &= !(deepening && measurement.approach.hasRecovered(i));
    }
    boolean wandering =
        isLast
            && !deepening
            && hasRoomToWander()
            && !channels.isEmpty()
            && channels.stream().noneMatch(PeriodDetector::isClosingIn);
    double since = measurement.measured().from();
    boolean even = wandering && channels.getFirst().fillsCurve(since);
    return new RegimeVerdict(
        Regime.UNDECIDED, state, false, Optional.empty(), lost, wandering, even);
  }

  private RegimeVerdict heteroclinic() {
    for (int i = 0; i < lost.length; i++) {
      lost[i] &= !measurement.approach.takesTurns(i);
    }
    return plain(Regime.HETEROCLINIC, state, false);
  }

  private RegimeVerdict plain(Regime regime, double[] point, boolean linear) {
    return new RegimeVerdict(regime, point, linear, Optional.empty(), lost, false, false);
  }

  /** Marks the lost populations, and returns the state without them. */
  private double[] findLost(boolean isLast) {
    for (int i = 0; i < lost.length; i++) {
      double top = later.max()[i];
      boolean falling = top < 0.5 * earlier.max()[i] && state[i] < later.start()[i];
      boolean buried = top < OrbitState.BURIED && measurement.depths[i] <= later.depths()[i];
      double small = (isLast ? 1e-4 : VANISHING) * field.scales[i];
      lost[i] =
          later.min()[i] >= -OrbitState.BURIED
              && (top == 0 || (extrema.positive[i] && (buried || (falling && top < small))));
    }
    return NearbyEquilibrium.cleared(field, measurement.time, state, lost);
  }

  private boolean isCalming() {
    for (int i = 0; i < state.length; i++) {
      if (later.swing(i)
          > earlier.swing(i) + 100 * extrema.tolerance(i, state[i]) + 1e-9 * field.scales[i]) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the swings shrink about as fast as the equilibrium's eigenvalue says. */
  private boolean fadesAsExpected(NearbyEquilibrium rest) {
    double expected = StrictMath.exp(0.7 * rest.growth() * (earlier.to() - earlier.from()));
    double[] point = rest.point();
    return rest.growth() < 0
        && rest.distance() < 0.1
        && reach(later, point) <= expected * reach(earlier, point);
  }

  private double reach(OrbitSegment stretch, double[] point) {
    return Math.max(
        Vectors.distance(stretch.min(), point, field.scales),
        Vectors.distance(stretch.max(), point, field.scales));
  }

  /** Finds the rests that Newton's method cannot: on a line of equilibria, a switch, or forced. */
  private boolean isStationary(double[] survivors, boolean isLast) {
    double duration = later.to() - earlier.from();
    if (duration < 2 * field.periods.period()
        || !(isLast || measurement.steps > 1000 || duration > 1e9 * measurement.timeScale)) {
      return false;
    }
    if (!isStill(isLast ? later : earlier.and(later))) {
      return false;
    }
    if (!field.periods.autonomous() || !field.flow.isContinuous()) {
      return true;
    }
    // An orbit that stays at a saddle this long lies exactly on its stable manifold.
    double growth =
        NearbyEquilibrium.growth(
            field.jacobian(measurement.time, survivors),
            NearbyEquilibrium.present(field, measurement.time, state));
    return !(growth * duration > 1e-3
        && growth * duration < 200
        && growth * measurement.timeScale > 1e-9);
  }

  private boolean isStill(OrbitSegment stretch) {
    for (int i = 0; i < state.length; i++) {
      boolean rising = measurement.depths[i] > later.depths()[i];
      if (rising || (!lost[i] && stretch.swing(i) > 30 * extrema.tolerance(i, state[i]))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the survivors swing only because a dying species still stirs them. */
  private boolean fadesWithTheLost() {
    boolean dying = false;
    for (int i = 0; i < state.length; i++) {
      dying |= lost[i] && state[i] > 0;
      if (!lost[i] && later.swing(i) > 0.5 * earlier.swing(i)) {
        return false;
      }
    }
    return dying;
  }

  private List<PeriodDetector> channels() {
    var passages = new ArrayList<SectionPoints>();
    if (field.periods.isPeriodic()) {
      passages.add(measurement.seasons.passages);
    } else {
      for (int i = 0; i < state.length; i++) {
        if (!lost[i] && extrema.peaks(i).hasVariables() && extrema.peaks(i).count() > 3) {
          passages.add(extrema.peaks(i));
        }
      }
    }
    // The slowest state has the fewest maxima in a period, so it shows the longest periods.
    passages.sort(Comparator.comparingInt(each -> each.count() - each.firstSince(earlier.from())));
    if (!field.periods.isPeriodic()
        && measurement.recoveries != null
        && measurement.recoveries.count() > 3) {
      passages.add(measurement.recoveries);
    }
    return passages.stream()
        .map(each -> new PeriodDetector(each, extrema, lost, field.scales))
        .toList();
  }

  /** Returns the shortest repetition, from passages that have a sharp time if there are any. */
  private Optional<PeriodDetector.Repeat> repeat(List<PeriodDetector> channels, boolean isLast) {
    Optional<PeriodDetector.Repeat> shortest =
        channels.stream()
            .flatMap(returns -> returns.repeat(isLast).stream())
            .filter(found -> isRecent(found.passages(), found.period()))
            .reduce((first, other) ->
                other.period()
                        < (measurement.isOnPlateau(first, extrema) ? 1.1 : 0.9) * first.period()
                    ? other
                    : first);
    boolean awaitsRecoveries =
        !isLast && measurement.recoveries != null && measurement.recoveries.count() > 0;
    return shortest.filter(found -> !(awaitsRecoveries && measurement.isOnPlateau(found, extrema)));
  }

  private boolean isRecent(SectionPoints passages, double period) {
    return measurement.time - passages.time(passages.count() - 1) < 2.5 * period;
  }

  private boolean isRunningAway() {
    for (int i = 0; i < state.length; i++) {
      double size = Math.abs(state[i]);
      if (size > 1e9 * Math.max(1, field.scales[i])
          && size > 2 * Math.abs(later.start()[i])
          && size >= later.swing(i)) {
        return true;
      }
    }
    return false;
  }

  /** By Poincaré and Bendixson, a continuous flow in a plane has neither tori nor chaos. */
  private boolean hasRoomToWander() {
    int dimensions = field.periods.autonomous() ? 0 : 1;
    for (boolean gone : lost) {
      dimensions += gone ? 0 : 1;
    }
    return dimensions > 2 || !field.flow.jumps.isEmpty() || !field.periods.autonomous();
  }
}
