package org.trophic.benchmarks.cluster;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import org.trophic.api.Catalogue;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.Programs;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.ChunkStore;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;

/**
 * The CPU time of a chart's chunk here, on a worker and on the driver, and what follows from it.
 */
final class ChunkCost {
  private static final int SIDE = 640;
  private static final int CELLS_PER_CHUNK = 256;
  private static final int TURNS = 3;

  private ChunkCost() {}

  static void run(Loopback cluster) throws IOException, InterruptedException {
    long start = System.nanoTime();
    onCluster(chart(2), cluster);
    double connecting = (System.nanoTime() - start) / 1e9;
    Timing.warm(chart(101));
    Request request = chart(SIDE);
    Timing here = Timing.of(request, Runtime.getRuntime().availableProcessors());
    if (!Arrays.equals(exponents(here.result()), exponents(onCluster(request, cluster).result()))) {
      throw new IllegalStateException("The cluster's digits differ");
    }
    var workers = new double[TURNS];
    var driver = new double[TURNS];
    var merging = new double[TURNS];
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (int turn = 0; turn < TURNS; turn++) {
      workers[turn] = -cluster.executorSeconds();
      merging[turn] = -threads.getCurrentThreadCpuTime() / 1e9;
      driver[turn] = onCluster(request, cluster).cpu();
      merging[turn] += threads.getCurrentThreadCpuTime() / 1e9;
      workers[turn] += cluster.executorSeconds();
    }
    System.out.printf(Locale.ROOT, "from nothing to a first result: %.1f s%n", connecting);
    System.out.println("CPU of a chunk, ms: median (least to most)");
    double local = print("with no cluster", here.cpu());
    double onWorker = print("on a worker", workers);
    double onDriver = print("on the driver", driver);
    double serial = print("  merging, saving", merging);
    System.out.println(
        "estimate for 10^8 cells, without writing: seconds, and times one core here");
    System.out.println("  cores   if only merging is serial   if all the driver's work is");
    double chunks = 1e8 / CELLS_PER_CHUNK;
    for (int cores : new int[] {10, 100, 400}) {
      double best = connecting + chunks * Math.max(onWorker / cores, serial);
      double worst = connecting + chunks * Math.max(onWorker / cores, onDriver);
      System.out.printf(
          Locale.ROOT,
          "  %5d   %5.0f %5.0f %21.0f %5.0f%n",
          cores,
          best,
          chunks * local / best,
          worst,
          chunks * local / worst);
    }
  }

  /** Prints the seconds of whole runs as the time of a chunk, and returns their median. */
  private static double print(String where, double... seconds) {
    double[] each =
        Arrays.stream(seconds).map(s -> s * CELLS_PER_CHUNK / SIDE / SIDE).sorted().toArray();
    double median = each[each.length / 2];
    System.out.printf(
        Locale.ROOT,
        "  %-18s %.2f (%.2f to %.2f)%n",
        where,
        1e3 * median,
        1e3 * each[0],
        1e3 * each[each.length - 1]);
    return median;
  }

  private static Timing onCluster(Request request, Loopback cluster) throws IOException {
    var store = new ChunkStore(Programs.scratch().resolve("chunks"), Duration.ZERO);
    return Timing.of(request, Runner.builder().saving(store, false).cluster(cluster.address()));
  }

  private static double[] exponents(Result chart) {
    return chart.table("chart").column("lambda1").toArray();
  }

  private static Request chart(int side) {
    return new Request(
        "chart",
        Catalogue.installed().model("lg-piecewise-map"),
        Timing.options("vary=r=2:4:" + side, "vary=a=0.1:2.9:" + side));
  }
}
