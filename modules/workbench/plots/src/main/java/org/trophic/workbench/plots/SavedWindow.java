package org.trophic.workbench.plots;

import java.util.List;
import org.trophic.workbench.plots.run.SavedRun;
import org.trophic.workbench.shell.PlotSpec;

/**
 * A window in a layout.
 *
 * @param id its id
 * @param mode the name of its place in the main window
 * @param front whether it was the front tab there
 * @param page what it showed
 * @param spec its content
 * @param memories where the result of each run is cached
 */
record SavedWindow(
    String id, String mode, boolean front, PlotPage page, PlotSpec spec, List<SavedRun> memories) {
  boolean follows() {
    return spec.main().pin().isEmpty();
  }
}
