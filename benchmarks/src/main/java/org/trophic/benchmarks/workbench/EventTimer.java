package org.trophic.benchmarks.workbench;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;

/** Times every event that the event thread handles. */
final class EventTimer extends EventQueue {
  private static final long LIMIT_NANOS = 50_000_000;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private long events;
  private long over;
  private long longest;
  private long longestCpu;

  @Override
  protected void dispatchEvent(AWTEvent event) {
    long start = System.nanoTime();
    long cpu = threads.getCurrentThreadCpuTime();
    super.dispatchEvent(event);
    long took = System.nanoTime() - start;
    events++;
    over += took >= LIMIT_NANOS ? 1 : 0;
    longest = Math.max(longest, took);
    longestCpu = Math.max(longestCpu, threads.getCurrentThreadCpuTime() - cpu);
  }

  /** Describes the events since the last call. Call it on the event thread. */
  String take() {
    String text =
        String.format(
            Locale.ROOT,
            "  event thread: longest of %d events %.1f ms (%.1f ms of CPU); %d took 50 ms or more",
            events,
            longest / 1e6,
            longestCpu / 1e6,
            over);
    events = 0;
    over = 0;
    longest = 0;
    longestCpu = 0;
    return text;
  }
}
