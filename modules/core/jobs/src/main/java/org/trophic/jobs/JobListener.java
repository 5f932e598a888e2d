package org.trophic.jobs;

import org.trophic.api.result.Result;

/**
 * Hears of jobs, on any thread, so a window passes each call on to its own. Calls may overtake each
 * other: read the job's present state. Progress is not sent; ask the job for it on a timer.
 */
public interface JobListener {
  /** Says that a job was added, changed its state, or left the scheduler's list. */
  void changed(Job job);

  /** Passes on a partial result. Only the listener that a job was submitted with gets these. */
  default void preview(Job job, Result partial) {}
}
