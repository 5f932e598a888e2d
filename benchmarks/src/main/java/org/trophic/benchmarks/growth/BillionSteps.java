package org.trophic.benchmarks.growth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Programs;

/** A thousand noisy paths of a million steps, by {@code ./trophic} in a small heap. */
final class BillionSteps {
  /** The logarithm of x does not drift in the long run, so the mean of x is exactly 1. */
  static final String MODEL =
      """
      x(n+1) = x*exp(r*(1 - x) + s*eps)
      noise eps
      param r = 1.5, s = 0.1
      state x = 1
      """;

  /** Five standard errors of the mean, which are s/r over the root of the steps. */
  private static final double TOLERANCE = 5 * (0.1 / 1.5) / Math.sqrt(1e9);

  private BillionSteps() {}

  static void print() throws IOException, InterruptedException {
    Path model = Files.writeString(Programs.scratch().resolve("billion.model"), MODEL);
    Path table = Programs.scratch().resolve("billion.csv");
    Files.deleteIfExists(table);
    System.out.print("\n10^9 noisy steps in a heap of 256 MB: ");
    long start = System.nanoTime();
    try {
      Programs.output(
          List.of(
              "./trophic",
              "noise",
              model.toString(),
              "--paths=1000",
              "--steps=1000000",
              "--table=moments",
              "--out=" + table),
          Map.of("TROPHIC_JAVA_OPTS", "-Xmx256m"));
    } catch (IOException e) {
      System.out.println(Markdown.verdict(false) + ". " + e.getMessage());
      return;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double mean = Programs.column(table, "mean")[0];
    System.out.printf(
        Locale.ROOT,
        "%s. The process takes %.1f s, and the mean is %.7f, where 1 ± %.7f is right.%n",
        Markdown.verdict(Math.abs(mean - 1) <= TOLERANCE),
        seconds,
        mean,
        TOLERANCE);
  }
}
