package org.trophic.jobs;

import org.trophic.api.result.Result;

/**
 * Is notified of changes to jobs. Calls come on any thread, so a window must pass them to its own
 * thread. They may arrive out of order, so read the job's current state. Progress is not sent; ask
 * the job for it on a timer.
 */
public interface JobListener {
  /** Says that a job was added, changed its state, or left the scheduler's list. */
  void changed(Job job);

  /** Passes on a partial result. Only the listener that a job was submitted with gets these. */
  default void preview(Job job, Result partial) {}
}
