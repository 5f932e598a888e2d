package org.trophic.benchmarks.survey;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.trophic.benchmarks.Programs;

/**
 * Surveys planar models from the command line, with the start of the JVM and the writing of the
 * page.
 */
public final class Benchmark {
  private static final List<String> PLANAR =
      List.of("lg-prey-harvest-map", "lg-piecewise-map", "lg-predator-harvest", "holling-iv");

  private Benchmark() {}

  /** Prints the seconds for each model named, or for the papers' planar ones. */
  public static void main(String[] models) throws IOException, InterruptedException {
    for (String model : models.length > 0 ? List.of(models) : PLANAR) {
      long start = System.nanoTime();
      Programs.output(
          List.of(
              "./trophic",
              "survey",
              model,
              "--out",
              Programs.scratch().resolve("survey.html").toString()));
      System.out.printf(Locale.ROOT, "%-24s %.1f s%n", model, (System.nanoTime() - start) / 1e9);
    }
  }
}
