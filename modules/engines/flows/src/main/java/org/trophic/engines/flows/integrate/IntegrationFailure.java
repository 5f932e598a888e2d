package org.trophic.engines.flows.integrate;

import java.util.StringJoiner;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Vectors;

/**
 * Why an orbit could not be followed further.
 *
 * @param kind what happened
 * @param message a sentence with the cause, the time and the place
 */
public record IntegrationFailure(Kind kind, String message) {
  private static final int STATES_SHOWN = 8;

  /** What can end an orbit. */
  public enum Kind {
    BLOW_UP("diverged"),
    POLE("pole"),
    /** The orbit left the domain of a function. */
    UNDEFINED("undefined"),
    PILE_UP("events-pile-up"),
    /** The steps became too short to reach the end. */
    STALL("step-underflow");

    private final String code;

    Kind(String code) {
      this.code = code;
    }
  }

  /** Tells whether the orbit itself ends, and not just the solver's ability to follow it. */
  public boolean isDivergence() {
    return kind != Kind.PILE_UP && kind != Kind.STALL;
  }

  public Warning warning() {
    return new Warning(kind.code, message);
  }

  static IntegrationFailure at(OrbitState position, Kind kind, String cause) {
    double[] state = position.plain();
    int count = position.flow.stateCount();
    var place = new StringJoiner(", ", "", count > STATES_SHOWN ? ", …" : "");
    for (int i = 0; i < Math.min(count, STATES_SHOWN); i++) {
      place.add(name(position, i) + " = " + RoundNumbers.text(state[i]));
    }
    String time = RoundNumbers.text(position.flow.backward ? -position.time : position.time);
    return new IntegrationFailure(kind, "%s at t = %s, where %s.".formatted(cause, time, place));
  }

  /** Adds a sentence on what the user might do. */
  IntegrationFailure advising(String advice) {
    return new IntegrationFailure(kind, message + " " + advice);
  }

  static IntegrationFailure blowUp(OrbitState position, int state) {
    return at(
        position,
        Kind.BLOW_UP,
        "The orbit blows up: " + name(position, state) + " grows without bound");
  }

  /**
   * Finds out why the steps have become too short.
   *
   * @param timeScale the time in which the orbit changed at its start
   */
  static IntegrationFailure diagnose(OrbitState position, double timeScale) {
    double[] state = position.plain();
    double[] velocity = position.velocity();
    int quickest = 0;
    for (int i = 0; i < velocity.length; i++) {
      if (!Double.isFinite(velocity[i])) {
        Kind kind = Double.isNaN(velocity[i]) ? Kind.UNDEFINED : Kind.POLE;
        return at(position, kind, "The rate of " + name(position, i) + " has no finite value");
      }
      double speed = Math.abs(velocity[i]) / position.scales[i];
      quickest = speed > Math.abs(velocity[quickest]) / position.scales[quickest] ? i : quickest;
    }
    double scale = position.scales[quickest];
    if (Math.abs(velocity[quickest]) * timeScale > 1000 * scale) {
      return Math.abs(state[quickest]) > 30 * scale && state[quickest] * velocity[quickest] > 0
          ? blowUp(position, quickest)
          : at(position, Kind.POLE, "The rate of " + name(position, quickest) + " has a pole");
    }
    var rates = new double[position.coded.length];
    position.rates(position.time, position.coded, rates);
    if (!Vectors.isFinite(rates)) {
      return at(position, Kind.UNDEFINED, "The equations have no finite derivative");
    }
    double step = 1e-6 * timeScale;
    position.rates(position.time + step, Vectors.plus(position.coded, step, rates), rates);
    for (int i = 0; i < velocity.length; i++) {
      if (!Double.isFinite(rates[i])) {
        return at(
            position,
            Kind.UNDEFINED,
            "The rate of " + name(position, i) + " leaves the domain of its functions");
      }
    }
    return at(position, Kind.STALL, "The step size underflows");
  }

  private static String name(OrbitState position, int state) {
    return position.flow.states.get(state).name();
  }
}
