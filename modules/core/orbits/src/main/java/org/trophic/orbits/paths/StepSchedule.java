package org.trophic.orbits.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Event;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/**
 * The steps of a noisy run.
 *
 * @param dt the length of a step: 1 for a map
 * @param dropped the steps of the transient
 * @param used the steps after it
 */
public record StepSchedule(double dt, long dropped, long used) {
  private static final double MOST_STEPS = 1e13;

  /** A step shrinks by at most this factor so as to land on some time exactly. */
  private static final double MOST_SHRINKING = 20;

  /**
   * Lays out a flow's steps. They land exactly on the given times, and on those of periodic events,
   * as far as these have a common divisor that is not far below the step.
   *
   * @param dt the step that the user gave, which shrinks only to fit the given time
   * @param spans further times that should be whole numbers of steps, or NaN
   * @throws InputException if there would be too many steps
   */
  public static StepSchedule of(
      OptionalDouble dt, TimeScales scales, Duration dropped, Duration used, List<Double> spans) {
    double longest = dt.orElseGet(() -> roundBelow(scales.step()));
    var exact = new ArrayList<Double>();
    used.given.ifPresent(exact::add);
    if (dt.isEmpty()) {
      dropped.given.ifPresent(exact::add);
      exact.addAll(spans);
      // A run that is short relative to the model's time scale still needs enough steps to show
      // some detail.
      longest = Math.min(longest, roundBelow((dropped.value() + used.value()) / 200));
    }
    double measure = Double.NaN;
    for (double span : exact) {
      if (span > 0 && Double.isFinite(span)) {
        double common = Double.isNaN(measure) ? span : commonMeasure(measure, span);
        if (Double.isNaN(measure) || common >= Math.min(measure, longest / MOST_SHRINKING)) {
          measure = common;
        }
      }
    }
    double step = longest;
    if (!Double.isNaN(measure)) {
      double parts = Math.ceil(measure / longest * (1 - 1e-12));
      step = Math.abs(parts * longest - measure) <= 1e-12 * measure ? longest : measure / parts;
    }
    double total = (dropped.value() + used.value()) / step;
    if (!(total <= MOST_STEPS)) {
      throw new InputException(
          "That is %s steps of %s, and a path takes at most %s. Shorten the time, or lengthen the step with --dt."
              .formatted(Words.number(total), Words.number(step), Words.number(MOST_STEPS)));
    }
    return new StepSchedule(
        step, Math.round(dropped.value() / step), Math.max(1, Math.round(used.value() / step)));
  }

  /** A time that the user may have given. */
  public record Duration(OptionalDouble given, double byDefault) {
    double value() {
      return given.orElse(byDefault);
    }
  }

  /** Returns the periods of a flow's periodic events. */
  public static List<Double> eventPeriods(Model model, double[] parameters) {
    var periods = new ArrayList<Double>();
    double[] inputs = Vectors.join(Vectors.join(model.start(), parameters), 0);
    for (Event event : model.events()) {
      if (event.kind() == Event.Kind.EVERY) {
        periods.add(model.evaluator(List.of(event.trigger())).at(inputs)[0]);
        if (!(periods.getLast() > 0)) {
          throw new InputException(
              "The event \"%s\" needs a positive period, not %s."
                  .formatted(event.text(), Words.number(periods.getLast())));
        }
      }
    }
    return periods;
  }

  /** Euclid's algorithm, in which a remainder of the size of rounding error counts as zero. */
  private static double commonMeasure(double first, double second) {
    double negligible = 1e-11 * Math.max(first, second);
    double a = first;
    double b = second;
    while (b > negligible) {
      double rest = Math.abs(Math.IEEEremainder(a, b));
      a = b;
      b = rest;
    }
    return first / Math.rint(first / a);
  }

  /** Returns the greatest of 1, 2 or 5 times a power of ten that is at most a positive number. */
  public static double roundBelow(double number) {
    int power = (int) Math.floor(StrictMath.log10(number));
    for (int digit : new int[] {10, 5, 2}) {
      double round = Double.parseDouble(digit + "e" + power);
      if (round <= number) {
        return round;
      }
    }
    return Double.parseDouble("1e" + power);
  }

  /** Returns the total number of steps. */
  public long total() {
    return dropped + used;
  }

  /** Returns the time after a number of steps, as 0.3 and not as 0.30000000000000004. */
  public double time(double steps) {
    double time = steps * dt;
    double unit = time < 1e6 ? 1e8 : 1e2;
    double tidy = Math.rint(time * unit) / unit;
    return Math.abs(tidy - time) <= 4 * Math.ulp(time) ? tidy : time;
  }

  /** Returns this schedule with a limit on the steps in each part, for a draft. */
  public StepSchedule cut(long mostSteps) {
    return new StepSchedule(dt, Math.min(dropped, mostSteps), Math.min(used, mostSteps));
  }

  /** Returns the options that reproduce a run of a model on this schedule. */
  public Options options(SteppedModel stepped) {
    Options options = Options.none().with("transient", time((double) dropped));
    if (stepped instanceof EventProcess process) {
      return options
          .with("time", time((double) used))
          .with("solver", process.method())
          .with("dt", dt);
    }
    return stepped
        .solver()
        .map(solver ->
            options.with("time", time((double) used)).with("solver", solver.id()).with("dt", dt))
        .orElseGet(() -> options.with("steps", (double) used));
  }
}
