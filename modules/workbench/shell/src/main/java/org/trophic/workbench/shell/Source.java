package org.trophic.workbench.shell;

import java.util.Optional;
import org.trophic.api.analysis.Options;

/**
 * One analysis in a plot window.
 *
 * @param pin its scenario; with none it follows the active one
 * @param analyzer the analyzer's id
 * @param options its settings, in which {@code set} and {@code start} go before the scenario's
 * @param label its name in a comparison; empty for its scenario's
 */
public record Source(Optional<LiveScenario> pin, String analyzer, Options options, String label) {
  /** Describes an analysis that goes by its scenario's name. */
  public Source(Optional<LiveScenario> pin, String analyzer, Options options) {
    this(pin, analyzer, options, "");
  }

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
    return new Source(pin, analyzer, settings, label);
  }

  /** Returns this analysis of another scenario, or with none of the active one. */
  public Source on(Optional<LiveScenario> scenario) {
    return new Source(scenario, analyzer, options, label);
  }
}
