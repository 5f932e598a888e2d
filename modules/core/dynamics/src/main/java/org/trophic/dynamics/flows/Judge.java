package org.trophic.dynamics.flows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophic.dynamics.Regime;
import org.trophic.numerics.Vectors;

/** Decides from an orbit's last two stretches whether it has come to rest or repeats. */
final class Judge {
  /** A population below this share of its scale, and still falling, is lost. */
  private static final double VANISHING = 1e-7;

  private final Settling course;
  private final Field field;
  private final Tally tally;
  private final Stretch earlier;
  private final Stretch later;
  private final double[] state;
  private final boolean[] lost;

  Judge(Settling course, Tally tally, Stretch earlier, Stretch later) {
    this.course = course;
    this.tally = tally;
    this.earlier = earlier;
    this.later = later;
    field = course.field;
    state = course.state();
    lost = new boolean[state.length];
  }

  /**
   * Returns the verdict.
   *
   * @param isLast whether there will be no other, so that weaker evidence must do
   */
  Verdict verdict(boolean isLast) {
    double[] survivors = findLost(isLast);
    if (course.approach.isConclusive()) {
      return heteroclinic();
    }
    if (field.rhythm.drifts() && !isLast) {
      return plain(Regime.UNDECIDED, state, false);
    }
    Optional<Rest> rest =
        field.rhythm.autonomous() && later.jumps() == 0 && isCalming()
            ? Rest.near(field, course.time, state, tally.positive)
            : Optional.empty();
    if (rest.isPresent() && (rest.get().isCaptive() || (isLast && fadesAsExpected(rest.get())))) {
      double[] point = rest.get().point();
      for (int i = 0; i < lost.length; i++) {
        lost[i] = tally.positive[i] && point[i] == 0;
      }
      return plain(Regime.FIXED, point, true);
    }
    boolean mayArrive =
        rest.isPresent() && rest.get().growth() < 0 && course.steps < 2000 && !isLast;
    if (!mayArrive && isStationary(survivors, isLast)) {
      return plain(Regime.FIXED, survivors, field.flow.isContinuous() && field.rhythm.autonomous());
    }
    List<Returns> channels = channels();
    Optional<Returns.Repeat> repeat = repeat(channels, isLast);
    if (repeat.isPresent() && !isStill(later) && !fadesWithTheLost()) {
      return new Verdict(Regime.PERIODIC, survivors, false, repeat, lost, false, false);
    }
    if (isLast && isRunningAway()) {
      return plain(Regime.DIVERGED, state, false);
    }
    if (isLast && course.approach.isHeteroclinic()) {
      return heteroclinic();
    }
    boolean deepening = isLast && course.approach.isDeepening();
    for (int i = 0; i < lost.length; i++) {
      lost[i] &= !(deepening && course.approach.hasRecovered(i));
    }
    boolean wandering =
        isLast
            && !deepening
            && hasRoomToWander()
            && !channels.isEmpty()
            && channels.stream().noneMatch(Returns::isClosingIn);
    double since = course.measured().from();
    boolean even = wandering && channels.getFirst().fillsCurve(since);
    return new Verdict(Regime.UNDECIDED, state, false, Optional.empty(), lost, wandering, even);
  }

  private Verdict heteroclinic() {
    for (int i = 0; i < lost.length; i++) {
      lost[i] &= !course.approach.takesTurns(i);
    }
    return plain(Regime.HETEROCLINIC, state, false);
  }

  private Verdict plain(Regime regime, double[] point, boolean linear) {
    return new Verdict(regime, point, linear, Optional.empty(), lost, false, false);
  }

  /** Marks the lost populations, and returns the state without them. */
  private double[] findLost(boolean isLast) {
    for (int i = 0; i < lost.length; i++) {
      double top = later.max()[i];
      boolean falling = top < 0.5 * earlier.max()[i] && state[i] < later.start()[i];
      boolean buried = top < Position.BURIED && course.depths[i] <= later.depths()[i];
      double small = (isLast ? 1e-4 : VANISHING) * field.scales[i];
      lost[i] =
          later.min()[i] >= -Position.BURIED
              && (top == 0 || (tally.positive[i] && (buried || (falling && top < small))));
    }
    return Rest.cleared(field, course.time, state, lost);
  }

  private boolean isCalming() {
    for (int i = 0; i < state.length; i++) {
      if (later.swing(i)
          > earlier.swing(i) + 100 * tally.tolerance(i, state[i]) + 1e-9 * field.scales[i]) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the swings shrink about as fast as the equilibrium's eigenvalue says. */
  private boolean fadesAsExpected(Rest rest) {
    double expected = StrictMath.exp(0.7 * rest.growth() * (earlier.to() - earlier.from()));
    double[] point = rest.point();
    return rest.growth() < 0
        && rest.distance() < 0.1
        && reach(later, point) <= expected * reach(earlier, point);
  }

  private double reach(Stretch stretch, double[] point) {
    return Math.max(
        Vectors.distance(stretch.min(), point, field.scales),
        Vectors.distance(stretch.max(), point, field.scales));
  }

  /** Finds the rests that Newton's method cannot: on a line of equilibria, a switch, or forced. */
  private boolean isStationary(double[] survivors, boolean isLast) {
    double duration = later.to() - earlier.from();
    if (duration < 2 * field.rhythm.period()
        || !(isLast || course.steps > 1000 || duration > 1e9 * course.timeScale)) {
      return false;
    }
    if (!isStill(isLast ? later : earlier.and(later))) {
      return false;
    }
    if (!field.rhythm.autonomous() || !field.flow.isContinuous()) {
      return true;
    }
    // An orbit that stays at a saddle this long lies exactly on its stable manifold.
    double growth =
        Rest.growth(
            field.jacobian(course.time, survivors), Rest.present(field, course.time, state));
    return !(growth * duration > 1e-3
        && growth * duration < 200
        && growth * course.timeScale > 1e-9);
  }

  private boolean isStill(Stretch stretch) {
    for (int i = 0; i < state.length; i++) {
      boolean rising = course.depths[i] > later.depths()[i];
      if (rising || (!lost[i] && stretch.swing(i) > 30 * tally.tolerance(i, state[i]))) {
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

  private List<Returns> channels() {
    var passages = new ArrayList<Passages>();
    if (field.rhythm.isPeriodic()) {
      passages.add(course.seasons.passages);
    } else {
      for (int i = 0; i < state.length; i++) {
        if (!lost[i] && tally.peaks(i).hasVariables() && tally.peaks(i).count() > 3) {
          passages.add(tally.peaks(i));
        }
      }
    }
    // The slowest state has the fewest maxima in a period, so it shows the longest periods.
    passages.sort(Comparator.comparingInt(each -> each.count() - each.firstSince(earlier.from())));
    if (!field.rhythm.isPeriodic() && course.recoveries != null && course.recoveries.count() > 3) {
      passages.add(course.recoveries);
    }
    return passages.stream().map(each -> new Returns(each, tally, lost, field.scales)).toList();
  }

  /** Returns the shortest repetition, from passages that have a sharp time if there are any. */
  private Optional<Returns.Repeat> repeat(List<Returns> channels, boolean isLast) {
    Optional<Returns.Repeat> shortest =
        channels.stream()
            .flatMap(returns -> returns.repeat(isLast).stream())
            .filter(found -> isRecent(found.passages(), found.period()))
            .reduce((first, other) ->
                other.period() < (course.isOnPlateau(first, tally) ? 1.1 : 0.9) * first.period()
                    ? other
                    : first);
    boolean awaitsRecoveries =
        !isLast && course.recoveries != null && course.recoveries.count() > 0;
    return shortest.filter(found -> !(awaitsRecoveries && course.isOnPlateau(found, tally)));
  }

  private boolean isRecent(Passages passages, double period) {
    return course.time - passages.time(passages.count() - 1) < 2.5 * period;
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
    int dimensions = field.rhythm.autonomous() ? 0 : 1;
    for (boolean gone : lost) {
      dimensions += gone ? 0 : 1;
    }
    return dimensions > 2 || !field.flow.jumps.isEmpty() || !field.rhythm.autonomous();
  }
}
