package org.trophic.orbits.paths;

import java.util.Arrays;
import org.trophic.api.InputException;
import org.trophic.numerics.Words;

/** The times of the rows that {@code --every} asks for. */
public final class EvenTimes {
  private EvenTimes() {}

  /**
   * Returns evenly spaced times, and the end of the span even if it falls between two.
   *
   * @throws InputException if there would be more than a given number
   */
  public static double[] of(double from, double span, double every, long mostRows) {
    double intervals = Math.max(1, Math.ceil(span / every * (1 - 1e-12)));
    if (!(intervals < mostRows)) {
      throw new InputException(
          "A trajectory of this model holds at most %s rows, not %s. Space them further apart with --every."
              .formatted(mostRows, Words.number(intervals + 1)));
    }
    var unit = new StepSchedule(every, 0, 1);
    var times = new double[(int) intervals + 1];
    Arrays.setAll(times, row -> row == intervals ? from + span : from + unit.time(row));
    return times;
  }
}
