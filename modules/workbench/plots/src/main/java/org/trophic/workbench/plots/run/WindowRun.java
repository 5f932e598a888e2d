package org.trophic.workbench.plots.run;

import java.util.List;
import org.trophic.jobs.Request;
import org.trophic.workbench.shell.LiveScenario;

/**
 * One request of a window.
 *
 * @param scenario whose values it has, and what a click changes
 * @param label its source's name in a comparison
 * @param cell its values on the grid, such as "l = 0.6", or the empty text
 * @param request what is computed
 * @param varied the parameters that the request sweeps, so that their own values do not matter
 */
public record WindowRun(
    LiveScenario scenario, String label, String cell, Request request, List<String> varied) {
  /** Returns its name among a window's runs. */
  public String title() {
    return label.isEmpty() || cell.isEmpty() ? label + cell : label + ", " + cell;
  }
}
