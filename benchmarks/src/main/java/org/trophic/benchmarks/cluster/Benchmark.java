package org.trophic.benchmarks.cluster;

import java.io.IOException;
import java.util.List;

/**
 * The benchmarks of the page on clusters. Those on a cluster need {@code scripts/cluster install}.
 */
public final class Benchmark {
  private Benchmark() {}

  /** With no argument, prints the cost of a chunk. Or takes {@code large-here} or {@code large}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> words = List.of(arguments);
    String mode = words.isEmpty() ? "chunks" : words.getFirst();
    int side = words.size() > 1 ? Integer.parseInt(words.get(1)) : 10_000;
    String show = words.size() > 2 ? words.get(2) : "lyapunov";
    switch (mode) {
      case "large-here" -> LargeChart.run(side, show, List.of());
      case "large" -> {
        try (var cluster = new Loopback()) {
          LargeChart.run(side, show, List.of("--cluster", cluster.address()));
        }
      }
      case "chunks" -> {
        try (var cluster = new Loopback()) {
          ChunkCost.run(cluster);
        }
      }
      default -> {
        System.err.println("usage: benchmarks/run cluster [large|large-here [SIDE [SHOW]]]");
        System.exit(2);
      }
    }
    // Spark's threads would keep this process alive until its session ends.
    System.exit(0);
  }
}
