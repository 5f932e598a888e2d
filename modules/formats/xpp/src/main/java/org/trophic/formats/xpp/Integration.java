package org.trophic.formats.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.text.NumberText;

/**
 * How XPPAUT is to run a written file.
 *
 * @param method its name for the method, with any options that go with it
 * @param dt the step, or the time between two rows if the method is adaptive
 * @param stride the number of steps between two rows
 * @param trial the run that these were chosen from, if one was needed
 */
record Integration(
    RunLength length, String method, double dt, long stride, Optional<TrialRun> trial) {
  /** XPPAUT holds all its rows in memory, and counts its steps in an int. */
  private static final double MOST_ROWS = 1e7;

  private static final double MOST_STEPS = 2e9;

  /** Returns the {@code @} lines. XPPAUT stores single precision, which ends near 3e38. */
  List<String> options() {
    double rows = (length.total() - length.dropped()) / dt / stride;
    if (!(rows <= MOST_ROWS && length.total() / dt <= MOST_STEPS)) {
      throw new InputException(
          "The run has more steps or rows than XPPAUT can hold. Shorten it with a line"
              + " \"default trajectory: ...\" in the model.");
    }
    var items = new ArrayList<>(List.of("meth=" + method));
    items.add("total=" + NumberText.WIDE.exact(length.total()));
    items.add("dt=" + NumberText.WIDE.exact(length.backward() ? -dt : dt));
    items.add("nout=" + stride);
    if (length.dropped() > 0) {
      items.add("trans=" + NumberText.WIDE.exact(length.dropped()));
    }
    return List.of(
        "@ " + String.join(", ", items), "@ bounds=1e38, maxstor=" + (Math.round(rows) + 1_000));
  }
}
