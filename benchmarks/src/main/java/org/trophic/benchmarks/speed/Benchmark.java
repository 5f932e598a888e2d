package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trophic.benchmarks.Timing;

/**
 * Times the named workloads, or all: warm, on one thread, by CPU time. The programs take turns, so
 * that a change in the machine's load touches them alike.
 */
public final class Benchmark {
  private static final int TURNS = 5;

  private Benchmark() {}

  /** Prints, for each workload, the median ratios and their range over the turns. */
  public static void main(String[] names) throws IOException, InterruptedException {
    System.out.println("workload  Trophic, s  times plain C        share of hand-vectorised C");
    for (Workload workload : Workloads.all()) {
      if (names.length == 0 || List.of(names).contains(workload.name())) {
        measure(workload);
      }
    }
  }

  private static void measure(Workload workload) throws IOException, InterruptedException {
    Baseline plain = Baseline.compile(workload, "plain");
    Baseline vector = Baseline.compile(workload, "vector");
    Timing.warm(workload.request());
    var seconds = new double[TURNS];
    var overPlain = new double[TURNS];
    var overVector = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      Timing timing = Timing.of(workload.request(), 1);
      workload.check("Trophic", workload.answer().apply(timing.result()), true);
      seconds[turn] = timing.cpu();
      overVector[turn] = vector.seconds() / timing.cpu();
      overPlain[turn] = plain.seconds() / timing.cpu();
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-9s %-11.3f %-20s %s%n",
        workload.name(),
        seconds[TURNS / 2],
        spread(overPlain),
        spread(overVector));
  }

  private static String spread(double[] ratios) {
    Arrays.sort(ratios);
    return String.format(
        Locale.ROOT, "%.3g (%.3g to %.3g)", ratios[TURNS / 2], ratios[0], ratios[TURNS - 1]);
  }
}
