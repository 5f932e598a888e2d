package org.trophic.workbench.shell;

import java.time.Duration;
import org.trophic.jobs.Job;
import org.trophic.jobs.Progress;

/** Puts durations and progress into words. */
public final class Times {
  private Times() {}

  /** Returns a duration such as "40 ms", "2.5 s", "3 min 20 s" or "1 h 5 min". */
  public static String of(Duration time) {
    long millis = time.toMillis();
    if (millis < 1000) {
      return millis + " ms";
    }
    if (millis < 10_000) {
      return millis / 1000 + "." + millis % 1000 / 100 + " s";
    }
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
  }

  /** Returns where a job stands, such as "Following orbits, 40 %, 12 s left". */
  public static String progress(Job job) {
    if (job.state() == Job.State.QUEUED) {
      return "Queued behind another long job";
    }
    Progress progress = job.progress();
    String stage = job.state() == Job.State.PAUSED ? "Paused" : progress.stage();
    if (stage.isEmpty()) {
      return "Computing…";
    }
    return stage
        + ", "
        + (int) (100 * progress.fraction())
        + " %"
        + progress
            .left()
            .filter(left -> left.toSeconds() > 0)
            .map(left -> ", " + of(left) + " left")
            .orElse("");
  }
}
