package org.trophic.workbench.plots.run;

import java.util.List;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Range;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;
import org.trophic.settings.SweepOptions;

/**
 * Thins the sweep of a run's drafts while they cannot keep up with the frames, as before the JVM
 * has compiled them.
 */
final class DraftThinning {
  static final int VALUES = 256;

  /** Whether the run is known to sweep one parameter at more values than a coarse draft has. */
  private boolean dense;

  private boolean late = true;

  /** Notes the sweep of a result that was not thinned here. */
  void saw(Request request, Result result) {
    List<Sweep> used = Analyses.sweeps(request.model(), result.settings());
    dense = used.size() == 1 && used.getFirst().count().orElse(0) > VALUES;
  }

  /** Notes how many frames a draft took. The gap between the two limits prevents flicker. */
  void took(double frames) {
    late = frames > (late ? 0.35 : 1);
  }

  /**
   * Returns what to draft in place of a request.
   *
   * @param warm whether the model's kernels have run before
   */
  Request draftOf(Request request, boolean warm) {
    if (!dense || (warm && !late)) {
      return request;
    }
    List<Sweep> sweeps =
        Analyses.bound(request)
            .map(bound -> Analyses.sweeps(bound.model(), bound.used()))
            .orElse(List.of());
    if (sweeps.size() != 1
        || sweeps.getFirst().count().orElse(Integer.MAX_VALUE) <= VALUES
        || !sweeps.getFirst().toString().contains(":")) {
      return request;
    }
    Sweep sweep = sweeps.getFirst();
    Sweep thinned = Sweep.over(sweep.parameter(), new Range(sweep.from(), sweep.to()), VALUES);
    return new Request(
        request.analyzer(),
        request.model(),
        Analyses.replaced(request.options(), SweepOptions.VARY, List.of(thinned)));
  }
}
