package org.trophic.benchmarks.fit;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.benchmarks.Programs;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/** W8: the Sobol indices of the top predator of a food chain, from 32,768 runs. */
final class FoodChain {
  private static final Model MODEL =
      Model.parse(
          """
          x' = x*(1 - x) - F
          y' = F - G - d1*y
          z' = G - d2*z
          F = a1*x*y/(1 + b1*x)
          G = a2*y*z/(1 + b2*y)
          param a1 = 5, b1 = 2.1, a2 = 0.1, b2 = 2, d1 = 0.4, d2 = 0.01
          state x = 0.8, y = 0.2, z = 8
          """);
  private static final String OPTIONS =
      "of=z time=100 method=sobol samples=4096 vary=a1=4.5:5.5 vary=b1=2:2.2 vary=a2=0.09:0.11 vary=b2=1.8:2.2 vary=d1=0.36:0.44 vary=d2=0.009:0.011";
  private static final double[] TOTALS = {0.49, 0.02, 0.33, 0.13, 0.07, 0.15};
  private static final double TOLERANCE = 0.03;

  private FoodChain() {}

  static boolean speed() throws IOException, InterruptedException {
    Timing ours =
        Benchmark.warm(new Request("influence", MODEL, Timing.options(OPTIONS.split(" ", -1))));
    String python = System.getenv().getOrDefault("TROPHIC_PYTHON", "python3");
    double[] theirs =
        Benchmark.numbers(
            Programs.output(
                List.of(python, "benchmarks/baselines/w8_salib.py"),
                Map.of("OPENBLAS_NUM_THREADS", "1")));
    check("Trophic", ours.result().table("indices").column("total").toArray());
    check("SALib", Arrays.copyOfRange(theirs, 1, theirs.length));
    return Benchmark.compare("W8", ours, "SALib, SciPy and Numba", theirs[0], 100);
  }

  private static void check(String program, double[] totals) {
    if (!IntStream.range(0, TOTALS.length)
        .allMatch(k -> Math.abs(totals[k] - TOTALS[k]) <= TOLERANCE)) {
      throw new IllegalStateException(
          program + " gives the total indices " + Arrays.toString(totals));
    }
  }
}
