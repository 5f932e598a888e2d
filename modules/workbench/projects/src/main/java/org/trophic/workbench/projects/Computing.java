package org.trophic.workbench.projects;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.trophic.api.InputException;
import org.trophic.api.result.Result;
import org.trophic.jobs.Job;
import org.trophic.jobs.Priority;
import org.trophic.jobs.Request;
import org.trophic.jobs.Scheduler;
import org.trophic.project.results.AnalysisFailure;

/**
 * Computes requests one after another, as background jobs that the job manager shows. Interrupting
 * the thread that waits cancels the job.
 */
final class Computing implements AutoCloseable {
  private final ProjectHome home;

  Computing(ProjectHome home) {
    this.home = home;
  }

  /** Returns the cached result, or else computes and caches it. */
  Result cached(Request request) {
    Optional<Result> known = home.cached(home.cacheKey(request));
    Result result = known.orElseGet(() -> afresh(request));
    if (known.isEmpty()) {
      home.cache(request, result);
    }
    return result;
  }

  Result afresh(Request request) {
    Job job = Scheduler.shared().submit(this, request, Priority.BACKGROUND, _ -> {});
    try {
      job.await(Duration.ofDays(365));
    } catch (InterruptedException _) {
      job.cancel();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    if (job.failure().orElse(null) instanceof InputException fault) {
      throw fault;
    }
    return job.result()
        .orElseThrow(() -> new AnalysisFailure(job.reason().orElse("It was cancelled."), null));
  }

  @Override
  public void close() {
    Scheduler.shared().release(this);
  }
}
