package org.trophic.benchmarks;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.trophic.api.analysis.Options;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;
import org.trophic.kernel.VectorWarmer;

/**
 * One run of an analyzer in this process.
 *
 * @param cpu the seconds of all Java threads and of the collector, but not of the JIT compiler
 * @param wall the seconds on the clock
 */
public record Timing(Result result, double cpu, double wall) {
  /** The warm-up stops after this many runs, or this many seconds once it has had three. */
  private static final int WARM_RUNS = 20;

  private static final double WARM_SECONDS = 5;

  /** Returns options from words such as {@code "steps=8000"} and {@code "vary=r=2:4"}. */
  public static Options options(String... words) {
    Options options = Options.none();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      options = options.with(parts[0], parts[1]);
    }
    return options;
  }

  /** Runs a request on a number of threads, and times it. */
  public static Timing of(Request request, int threads) {
    return of(request, Runner.builder().threads(threads));
  }

  /** Runs a request as described, and times it. */
  public static Timing of(Request request, Runner.Builder run) {
    Map<Long, Long> before = nanosByThread();
    long collecting = collectorMillis();
    long start = System.nanoTime();
    Result result = run.build().execute(request);
    double wall = (System.nanoTime() - start) / 1e9;
    // Thread by thread, since one that has ended meanwhile takes its time with it.
    Map<Long, Long> spent = nanosByThread();
    spent.replaceAll((thread, after) -> after - before.getOrDefault(thread, 0L));
    long nanos = spent.values().stream().filter(each -> each > 0).mapToLong(each -> each).sum();
    return new Timing(result, nanos / 1e9 + (collectorMillis() - collecting) / 1e3, wall);
  }

  /** Runs a request until its kernels are vectorised and the code around them is compiled. */
  public static void warm(Request request) throws InterruptedException {
    double spent = 0;
    for (int run = 0; run < WARM_RUNS && (run < 3 || spent < WARM_SECONDS); run++) {
      spent += of(request, 1).cpu();
      VectorWarmer.awaitIdle();
    }
  }

  private static Map<Long, Long> nanosByThread() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    var nanos = new HashMap<Long, Long>();
    Arrays.stream(threads.getAllThreadIds())
        .forEach(id -> nanos.put(id, threads.getThreadCpuTime(id)));
    return nanos;
  }

  private static long collectorMillis() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }
}
