package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.trophic.api.model.Evaluator;
import org.trophic.orbits.Launch;

/**
 * An approximate path of large counts, which fires many events in each leap.
 *
 * <p>Method: the weak trapezoidal rule, whose error in the moments falls as the square of the leap.
 * A leap is short against the mean field's fastest rate, and changes no count by more than a few
 * percent. Events that change a small count fire one at a time, and where a leap would hold few
 * events the path is exact.
 *
 * <p>Source: Anderson and Koyama, Multiscale Modeling and Simulation 10 (2012), 1493-1524; Cao,
 * Gillespie and Petzold, Journal of Chemical Physics 124 (2006), 044109.
 */
final class LeapingPath extends ThinnedPath {
  /**
   * The most by which a leap changes a count, or a deviation from the mean field, as a fraction.
   */
  static final double CHANGE = 0.04;

  /** An event fires singly if it changes a count that is less than this many times the change. */
  private static final double FEW = 50;

  /** A leap pays if it holds this many events. */
  private static final double FEWEST_EVENTS = 10;

  private static final int EXACT_EVENTS = 50;

  private final Evaluator jacobian;
  private final boolean timed;
  private final boolean[] acts;
  private final boolean[] constant;
  private final double[][] changes;
  private final boolean[] single;
  private final double[] middle;
  private final double[] trial;

  /** The hazard that is left until the next event that fires singly. */
  private double hazard;

  /** Takes an evaluator of the mean field's Jacobian. */
  LeapingPath(Shared shared, RateBounds bounds, Evaluator jacobian, Launch launch) {
    super(shared, bounds, launch);
    this.jacobian = jacobian;
    timed = shared.process().dependsOnTime;
    acts = shared.process().limited;
    constant = shared.process().constant;
    changes = reactions.constantChanges(parameters);
    single = new boolean[reactions.count];
    middle = new double[reactions.count];
    trial = new double[state.length];
    hazard = exponential();
  }

  @Override
  boolean move(double until, boolean pauses) {
    while (time < until && Double.isNaN(stoppedAt)) {
      checkpoint();
      double total = reactions.at(state, parameters, time, rates);
      double length = longestLeap(until - time, total);
      while (length * total >= FEWEST_EVENTS && !leap(length, until)) {
        length /= 2;
      }
      if (!(length * total >= FEWEST_EVENTS)) {
        restart();
        for (int k = 0; k < EXACT_EVENTS && time < until; k++) {
          super.move(until, true);
        }
      }
    }
    return false;
  }

  private double longestLeap(double left, double total) {
    int size = state.length;
    var drift = new double[size];
    var variance = new double[size];
    for (int k = 0; k < rates.length; k++) {
      single[k] = !constant[k];
      for (int j = 0; j < changes[k].length; j++) {
        int i = reactions.changed[k][j];
        single[k] |= (acts[i] || changes[k][j] < 0) && state[i] < FEW * Math.abs(changes[k][j]);
        // A single event is checked, and so refused if it leaves a fraction.
        single[k] |= changes[k][j] != Math.rint(changes[k][j]);
      }
      for (int j = 0; j < changes[k].length && !single[k]; j++) {
        drift[reactions.changed[k][j]] += changes[k][j] * rates[k];
        variance[reactions.changed[k][j]] += changes[k][j] * changes[k][j] * rates[k];
      }
    }
    double[] slopes = jacobian.at(reactions.inputs(state, parameters, time));
    double length = left;
    for (int i = 0; i < size; i++) {
      if (state[i] >= FEW && (acts[i] || drift[i] < 0)) {
        double allowed = CHANGE * state[i];
        double speed = 0;
        for (int j = 0; j < size; j++) {
          double slope = Math.abs(slopes[i * size + j]) * state[j];
          speed += Double.isFinite(slope) ? slope : 0;
        }
        length =
            Math.min(
                length,
                Math.min(
                    allowed / Math.max(Math.abs(drift[i]), speed / 2),
                    allowed * allowed / variance[i]));
      }
    }
    while (timed && length * total >= FEWEST_EVENTS && !isSteady(length)) {
      length /= 2;
    }
    return length;
  }

  /** Tells whether time alone changes no rate by much in a leap. */
  private boolean isSteady(double length) {
    return Arrays.stream(bounds.over(state, state, parameters, time, time + length))
        .allMatch(
            range -> range.width() <= 2 * CHANGE * range.hi() || range.width() * length <= 0.01);
  }

  /** Leaps at most a given length, or tells that a count would have turned negative. */
  private boolean leap(double longest, double until) {
    double singles = singles(rates);
    boolean due = singles * longest >= hazard;
    double length = due ? hazard / singles : longest;
    System.arraycopy(state, 0, trial, 0, state.length);
    if (!add(k -> rates[k] * length / 2)) {
      return false;
    }
    reactions.at(trial, parameters, time + length / 2, middle);
    if (!add(k -> (2 * middle[k] - rates[k]) * length / 2)) {
      return false;
    }
    System.arraycopy(state, 0, before, 0, state.length);
    System.arraycopy(trial, 0, state, 0, state.length);
    time = length == until - time ? until : Math.min(until, time + length);
    settle();
    hazard -= singles(middle) * length;
    if ((due || hazard <= 0) && Double.isNaN(stoppedAt)) {
      reactions.at(state, parameters, time, middle);
      Arrays.setAll(middle, k -> single[k] ? middle[k] : 0);
      int event = Reactions.pick(middle, random.nextDouble() * singles(middle));
      if (event >= 0) {
        fire(event);
      }
      hazard = exponential();
    }
    return true;
  }

  private double singles(double[] all) {
    double sum = 0;
    for (int k = 0; k < all.length; k++) {
      sum += single[k] ? all[k] : 0;
    }
    return sum;
  }

  /**
   * Adds to the trial a Poisson number of each event that leaps, and tells whether no count is
   * negative.
   */
  private boolean add(IntToDoubleFunction means) {
    for (int k = 0; k < single.length; k++) {
      double number = single[k] ? 0 : PoissonDraws.draw(means.applyAsDouble(k), random);
      for (int j = 0; j < changes[k].length && number > 0; j++) {
        trial[reactions.changed[k][j]] += number * changes[k][j];
      }
    }
    return Arrays.stream(trial).allMatch(count -> count >= 0);
  }
}
