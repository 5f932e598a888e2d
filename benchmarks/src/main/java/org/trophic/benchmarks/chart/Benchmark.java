package org.trophic.benchmarks.chart;

import java.util.Locale;
import org.trophic.api.Catalogue;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;

/** Charts of regimes with ten times the cells each. Run it with {@code -Xmx512m}. */
public final class Benchmark {
  private Benchmark() {}

  /** Prints the cost of a cell at each size, and how soon the largest chart shows a picture. */
  public static void main(String[] arguments) throws InterruptedException {
    System.out.printf(Locale.ROOT, "heap limit %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    Timing.warm(chart(101));
    System.out.println("cells      wall, s  CPU a cell, microseconds");
    for (int side : new int[] {101, 316, 1000}) {
      Timing timing = Timing.of(chart(side), Runtime.getRuntime().availableProcessors());
      int cells = timing.result().table("chart").size();
      System.out.printf(
          Locale.ROOT, "%-10d %-8.2f %.1f%n", cells, timing.wall(), 1e6 * timing.cpu() / cells);
    }
    System.out.printf(Locale.ROOT, "first picture of 1000 by 1000: %d ms%n", firstPictureMillis());
  }

  private static Request chart(int side) {
    return new Request(
        "chart",
        Catalogue.installed().model("lg-piecewise-map"),
        Timing.options("vary=r=2:4:" + side, "vary=a=0.1:2.9:" + side));
  }

  private static long firstPictureMillis() {
    var runner = new Runner[1];
    var millis = new long[1];
    runner[0] =
        Runner.builder()
            .previews(_ -> {
              millis[0] = runner[0].elapsed().toMillis();
              runner[0].cancel();
            })
            .build();
    runner[0].execute(chart(1000));
    return millis[0];
  }
}
