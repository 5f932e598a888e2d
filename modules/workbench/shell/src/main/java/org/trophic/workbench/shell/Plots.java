package org.trophic.workbench.shell;

import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** The service that opens plot windows. */
public interface Plots {
  /** Returns the service, if its module is installed. */
  static Optional<Plots> installed() {
    return Optional.ofNullable(Lookup.getDefault().lookup(Plots.class));
  }

  /** Opens a new window. A result that the scenario's home has cached is not computed again. */
  PlotWindow open(PlotSpec spec);

  /** Brings the window with this id to the front, or opens one under it. Any text is an id. */
  PlotWindow open(String id, PlotSpec spec);

  /** Makes a scenario active, and opens the usual windows unless some follow it already. */
  void explore(LiveScenario scenario);

  /** Returns the open windows. */
  List<PlotWindow> windows();

  /**
   * Opens the windows that a home's layout describes, with their cached results. One whose model or
   * settings have changed since shows its old result, marked stale. {@link Homes#add} calls it.
   */
  void restore(Home home);

  /** Writes a home's layout, and closes the windows pinned to it. {@link Homes#remove} calls it. */
  void putAway(Home home);
}
