package org.trophic.jobs;

import java.time.Duration;
import java.util.Optional;

/** Keeps a run's progress, and estimates the time left from the pace of the present stage. */
final class Meter {
  /** A shorter stretch is mostly warm-up, and would give a wild estimate. */
  private static final long SETTLING_NANOS = 500_000_000;

  private final Control control;
  private String stage = "";
  private String waiting = "";
  private double share;
  private double firstShare;
  private long firstTime;
  private long lastTime;

  Meter(Control control) {
    this.control = control;
  }

  /** Starts a stage, of which a share may be done already. */
  synchronized void begin(String name, double done) {
    stage = name;
    share = done;
    firstShare = done;
    firstTime = control.elapsed();
    lastTime = firstTime;
  }

  synchronized void report(String name, double done) {
    double bounded = Double.isNaN(done) ? 0 : Math.clamp(done, 0, 1);
    if (!name.equals(stage) || bounded < share) {
      begin(name, bounded);
    }
    share = bounded;
    lastTime = control.elapsed();
  }

  /** Names what the run waits for, in place of the stage; or nothing, once it goes on. */
  synchronized void setWaiting(String what) {
    if (what.isEmpty() && !waiting.isEmpty()) {
      begin(stage, share);
    }
    waiting = what;
  }

  synchronized Progress read() {
    if (!waiting.isEmpty()) {
      return new Progress(waiting, share, Optional.empty());
    }
    long spent = lastTime - firstTime;
    if (spent < SETTLING_NANOS || share <= firstShare) {
      return new Progress(stage, share, Optional.empty());
    }
    double left = spent * (1 - share) / (share - firstShare) - (control.elapsed() - lastTime);
    return new Progress(stage, share, Optional.of(Duration.ofNanos((long) Math.max(0, left))));
  }
}
