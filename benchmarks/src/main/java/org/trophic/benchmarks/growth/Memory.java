package org.trophic.benchmarks.growth;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * The megabytes of one run.
 *
 * @param peak the most that the live heap rose, sampled by full collections during the run and
 *     after it
 * @param tables what the result's tables need, at eight bytes a cell
 */
record Memory(double peak, double tables) {
  private static final int SAMPLES = 25;

  /** Measures a run that takes about the given number of seconds. */
  static Memory of(Request request, double seconds) throws InterruptedException {
    var gap = Duration.ofNanos((long) (1e9 * seconds / SAMPLES));
    long before = liveBytes();
    long peak = before;
    CompletableFuture<Result> run =
        CompletableFuture.supplyAsync(() -> Timing.of(request, 1).result());
    for (boolean done = false; !done; ) {
      Thread.sleep(gap);
      done = run.isDone();
      peak = Math.max(peak, liveBytes());
    }
    long cells =
        run.join().tables().stream()
            .mapToLong(table -> (long) table.size() * table.columns().size())
            .sum();
    return new Memory((peak - before) / 1e6, cells * Double.BYTES / 1e6);
  }

  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
