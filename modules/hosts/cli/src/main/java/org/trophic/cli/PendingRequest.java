package org.trophic.cli;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.trophic.jobs.Progress;
import org.trophic.jobs.Runner;

/** A request that has been read and not yet answered. Other threads may watch it and cancel it. */
final class PendingRequest {
  final RequestFields fields;
  private @Nullable Runner runner;
  private boolean cancelled;

  PendingRequest(RequestFields fields) {
    this.fields = fields;
  }

  synchronized void cancel() {
    cancelled = true;
    if (runner != null) {
      runner.cancel();
    }
  }

  /** Throws if the request has been cancelled. */
  synchronized void checkpoint() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  /** Notes the run that does this request's work. */
  synchronized void attach(Runner started) {
    checkpoint();
    runner = started;
  }

  synchronized Progress progress() {
    return runner == null ? Progress.NONE : runner.progress();
  }
}
