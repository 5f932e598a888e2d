package org.trophic.benchmarks.papers;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.trophic.api.Catalogue;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ProjectSource;
import org.trophic.benchmarks.Programs;

/**
 * Regenerates each bundled project as a user does: with {@code ./trophic run}, in a new process,
 * with every figure as PNG and PDF. A gap in a report fails the benchmark.
 */
public final class Benchmark {
  private static final double GOAL_SECONDS = 120;

  /**
   * The shell's own timer counts the CPU of a child, which Java cannot read once that has ended.
   */
  private static final String TIMED =
      "LC_NUMERIC=C; TIMEFORMAT='%R %U %S'; time ./trophic run \"$1\" --out \"$2\"";

  private Benchmark() {}

  /** Prints the time of each project, and the total as a fraction of the goal. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> ids =
        Catalogue.installed().all(ModelProvider.class).stream()
            .flatMap(provider -> provider.projects().stream())
            // The papers are the projects that cite one.
            .filter(project -> project.text().contains("\ncitation:"))
            .map(ProjectSource::id)
            .sorted()
            .toList();
    double wall = 0;
    double cpu = 0;
    System.out.println("project               wall, s  CPU, s");
    for (String id : ids) {
      String folder = Programs.scratch().resolve("papers").resolve(id).toString();
      String output = Programs.output(List.of("bash", "-c", TIMED, "bash", id, folder));
      String[] times = output.lines().toList().getLast().split(" ", -1);
      double ownWall = Double.parseDouble(times[0]);
      double ownCpu = Double.parseDouble(times[1]) + Double.parseDouble(times[2]);
      print(id, ownWall, ownCpu);
      wall += ownWall;
      cpu += ownCpu;
    }
    print("all", wall, cpu);
    System.out.printf(
        Locale.ROOT,
        "%.2f of the goal of %.0f s, on %d cores%n",
        wall / GOAL_SECONDS,
        GOAL_SECONDS,
        Runtime.getRuntime().availableProcessors());
  }

  private static void print(String name, double wall, double cpu) {
    System.out.printf(Locale.ROOT, "%-21s %-8.1f %.1f%n", name, wall, cpu);
  }
}
