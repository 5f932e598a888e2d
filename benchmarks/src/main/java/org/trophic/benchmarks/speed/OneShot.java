package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.Programs;

/** A workload as a user runs it once: {@code ./trophic} on a model file, writing a CSV file. */
final class OneShot {
  private OneShot() {}

  /** Returns the seconds of the whole process, or fails unless it has the warm run's digits. */
  static double seconds(Workload workload, int threads, Result warm)
      throws IOException, InterruptedException {
    Path model = Programs.scratch().resolve(workload.name() + ".model");
    Path table = Programs.scratch().resolve(workload.name() + ".csv");
    Files.writeString(model, workload.model());
    Files.deleteIfExists(table);
    var command = new ArrayList<>(List.of("./trophic", workload.analyzer(), model.toString()));
    workload.options().forEach(option -> command.add("--" + option));
    command.addAll(
        List.of("--threads=" + threads, "--table=" + workload.printed().table(), "--out=" + table));
    long start = System.nanoTime();
    Programs.output(command);
    double seconds = (System.nanoTime() - start) / 1e9;
    double[] written = Programs.column(table, workload.printed().column());
    if (!Arrays.equals(written, workload.printed().in(warm))) {
      throw new IllegalStateException(table + " differs from the result of the warm run");
    }
    return seconds;
  }
}
