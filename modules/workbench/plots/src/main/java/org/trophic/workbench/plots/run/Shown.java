package org.trophic.workbench.plots.run;

import java.util.List;
import java.util.Optional;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;

/**
 * A result that a window shows.
 *
 * @param request what it answers; unknown for an old result that was read from a cache
 * @param result the result
 * @param quality how far it can be trusted
 */
public record Shown(Optional<Request> request, Result result, Quality quality) {
  /** How a result came about. */
  public enum Quality {
    /** A rough run. */
    DRAFT,
    /** A full run that has not reached its end. */
    PARTIAL,
    /** A full run. */
    FULL
  }

  /** Tells whether it is of a full run that reached its end. */
  public boolean isFull() {
    return quality == Quality.FULL;
  }

  /** Returns the parameters that it sweeps. */
  List<String> varied() {
    return request.stream()
        .flatMap(each -> Analyses.sweeps(each.model(), result.settings()).stream())
        .map(Sweep::parameter)
        .toList();
  }
}
