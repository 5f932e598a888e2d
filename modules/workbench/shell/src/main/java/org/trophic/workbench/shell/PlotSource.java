package org.trophic.workbench.shell;

import java.util.Optional;
import org.trophic.api.analysis.Options;

/**
 * One analysis in a plot window.
 *
 * @param pin its scenario; with none it follows the active one
 * @param analyzer the analyzer's id
 * @param options its settings, in which {@code set} and {@code start} take precedence over the
 *     scenario's
 * @param label its name in a comparison; empty for its scenario's
 */
public record PlotSource(
    Optional<LiveScenario> pin, String analyzer, Options options, String label) {
  /** Describes an analysis that is labelled with its scenario's name. */
  public PlotSource(Optional<LiveScenario> pin, String analyzer, Options options) {
    this(pin, analyzer, options, "");
  }

  /** Returns an analysis of whichever scenario is active. */
  public static PlotSource following(String analyzer, Options options) {
    return new PlotSource(Optional.empty(), analyzer, options);
  }

  /** Returns an analysis of one scenario. */
  public static PlotSource pinned(LiveScenario scenario, String analyzer, Options options) {
    return new PlotSource(Optional.of(scenario), analyzer, options);
  }

  /** Returns the scenario that it analyzes now. */
  public Optional<LiveScenario> scenario() {
    return pin.or(ActiveScenario::get);
  }

  /** Returns this analysis with other settings. */
  public PlotSource with(Options settings) {
    return new PlotSource(pin, analyzer, settings, label);
  }

  /** Returns this analysis of another scenario, or with none of the active one. */
  public PlotSource on(Optional<LiveScenario> scenario) {
    return new PlotSource(scenario, analyzer, options, label);
  }
}
