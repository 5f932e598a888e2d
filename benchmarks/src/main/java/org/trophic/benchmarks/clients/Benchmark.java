package org.trophic.benchmarks.clients;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trophic.benchmarks.Programs;

/** Times the package for Python, on the product of this checkout. */
public final class Benchmark {
  private Benchmark() {}

  /** Prints the table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    String python = System.getenv().getOrDefault("TROPHIC_PYTHON", "python3");
    System.out.print(
        Programs.output(
            List.of(python, "benchmarks/baselines/from_python.py"),
            Map.of(
                "PYTHONPATH",
                "clients/python/src",
                "TROPHIC_COMMAND",
                Path.of("trophic").toAbsolutePath().toString())));
  }
}
