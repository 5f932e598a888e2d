package org.trophic.workbench.shell;

import java.util.Optional;
import org.trophic.api.analysis.Options;

/**
 * One analysis in a plot window.
 *
 * @param pin its scenario; with none it follows the active one
 * @param analyzer the analyzer's id
 * @param options its settings, without {@code set} and the scenario's own start
 */
public record Source(Optional<LiveScenario> pin, String analyzer, Options options) {
  /** Returns an analysis of whichever scenario is active. */
  public static Source following(String analyzer, Options options) {
    return new Source(Optional.empty(), analyzer, options);
  }

  /** Returns an analysis of one scenario. */
  public static Source pinned(LiveScenario scenario, String analyzer, Options options) {
    return new Source(Optional.of(scenario), analyzer, options);
  }

  /** Returns the scenario that it analyzes now. */
  public Optional<LiveScenario> scenario() {
    return pin.or(ActiveScenario::get);
  }

  /** Returns this analysis with other settings. */
  public Source with(Options settings) {
    return new Source(pin, analyzer, settings);
  }
}
