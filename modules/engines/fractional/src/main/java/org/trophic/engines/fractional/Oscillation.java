package org.trophic.engines.fractional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Range;
import org.trophic.engines.fractional.OrbitSamples.Peak;
import org.trophic.orbits.Launch;

/**
 * A stretch of an orbit, read as an oscillation. An orbit with memory never repeats exactly, but
 * its maxima may come to repeat ever more nearly.
 */
final class Oscillation {
  private static final int MOST_LOOPS = 16;

  /** Maxima repeat if they agree to this fraction of the state's range. */
  private static final double REPEATING = 2e-3;

  /** The range is steady if it changes by this fraction between the halves of the stretch. */
  private static final double STEADY = 0.01;

  /** Whether each state tends to zero. */
  final boolean[] lost;

  /** The maxima of each state. */
  final List<List<Peak>> maxima = new ArrayList<>();

  private final OrbitSamples window;
  private final int half;
  private final int last;

  /** The state that oscillates most widely. */
  private final int leader;

  Oscillation(CaputoSystem system, Launch launch, OrbitSamples window) {
    this.window = window;
    last = window.size() - 1;
    half = window.rowAt((window.time(0) + window.lastTime()) / 2);
    lost = new boolean[system.size];
    double[] orders = system.orders(launch.parameters());
    int widest = 0;
    double most = 0;
    for (int i = 0; i < system.size; i++) {
      maxima.add(window.maxima(i, 1e-5 * system.startSizes(launch.start())[i]));
      double[] absent = window.state(last).clone();
      absent[i] = 0;
      lost[i] =
          fades(i, orders[i], system.scales[i])
              && system.rates(absent, launch.parameters(), window.lastTime())[i] == 0;
      double width =
          lost[i] || maxima.get(i).size() < 3 ? 0 : window.span(i, half, last) / system.scales[i];
      widest = width > most ? i : widest;
      most = Math.max(most, width);
    }
    leader = widest;
  }

  /** Tells whether a state is small, and falls nearly as t^-q, which leads to zero. */
  private boolean fades(int state, double order, double scale) {
    Peak early = window.extreme(state, 1, 0, half);
    Peak late = window.extreme(state, 1, half, last);
    if (late.value() == 0 && window.span(state, 0, last) == 0) {
      return true;
    }
    return window.extreme(state, -1, half, last).value() >= -1e-9 * scale
        && late.value() < 0.1 * scale
        && late.time() > 1.1 * early.time()
        && late.value() <= early.value() * StrictMath.pow(early.time() / late.time(), 0.8 * order);
  }

  /** Returns the number of maxima of the state that oscillates most widely. */
  int turns() {
    return maxima.get(leader).size();
  }

  /** Tells whether the orbit covers the same range in both halves, to within a fraction. */
  boolean keepsRange(double fraction) {
    double span = window.span(leader, half, last);
    boolean kept =
        !lost[leader] && Math.abs(span - window.span(leader, 0, half)) <= fraction * span;
    for (int i = 0; i < lost.length; i++) {
      double late = window.extreme(i, 1, half, last).value();
      double change = Math.abs(late - window.extreme(i, 1, 0, half).value());
      kept &=
          lost[i] || change <= 3 * fraction * Math.max(Math.abs(late), window.span(i, half, last));
    }
    return kept;
  }

  /** Returns the number of maxima after which a steady oscillation repeats, or 0. */
  int loops() {
    List<Peak> peaks = maxima.get(leader);
    int end = peaks.size() - 1;
    double allowed = REPEATING * window.span(leader, half, last);
    for (int loops = 1; loops <= MOST_LOOPS && 3 * loops <= peaks.size(); loops++) {
      int lag = loops;
      if (IntStream.rangeClosed(Math.max(lag, end - Math.max(2 * lag, end / 2)), end)
          .allMatch(k -> Math.abs(peaks.get(k).value() - peaks.get(k - lag).value()) <= allowed)) {
        return keepsRange(STEADY) ? loops : 0;
      }
    }
    return 0;
  }

  /** Returns the times between which the orbit last went through a number of loops. */
  Range lastLoops(int loops) {
    List<Peak> peaks = maxima.get(leader);
    return new Range(peaks.get(peaks.size() - 1 - loops).time(), peaks.getLast().time());
  }

  /** Tells whether another orbit, sampled at the same times, has drifted far from this one. */
  boolean partsFrom(OrbitSamples other) {
    double span = window.span(leader, 0, last);
    return IntStream.range(0, other.size())
        .anyMatch(
            row -> Math.abs(other.state(row)[leader] - window.state(row)[leader]) > 0.3 * span);
  }
}
