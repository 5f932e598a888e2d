package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trophic.benchmarks.Programs;

/** The Python that {@code benchmarks/run} fetched, or the user's own. */
final class Python {
  static final String HOW_TO_GET =
      "install micromamba, and benchmarks/run will fetch it; or set TROPHIC_PYTHON to a Python that has it";

  private static final String PROGRAM = System.getenv().getOrDefault("TROPHIC_PYTHON", "python3");

  private Python() {}

  static String versionOf(String library) throws IOException, InterruptedException {
    String script = "import " + library + "; print(" + library + ".__version__)";
    return Programs.output(List.of(PROGRAM, "-c", script)).strip();
  }

  static Printout run(String script, int threads, List<String> arguments)
      throws IOException, InterruptedException {
    var command = new ArrayList<>(List.of(PROGRAM, "benchmarks/baselines/" + script));
    command.addAll(arguments);
    return new Printout(
        command,
        Map.of(
            "NUMBA_CACHE_DIR",
            Programs.scratch().resolve("numba").toString(),
            "NUMBA_NUM_THREADS",
            "" + threads,
            // The matrices are tiny, and idle threads of the library would spin.
            "OPENBLAS_NUM_THREADS",
            "1"));
  }
}
