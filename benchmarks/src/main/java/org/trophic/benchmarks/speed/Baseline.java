package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trophic.benchmarks.Programs;

/** A workload written in C. It prints its CPU seconds, and then the numbers to check. */
record Baseline(Workload workload, String kind, Path program) {
  /** Compiles the {@code plain} or the {@code vector} program of a workload. */
  static Baseline compile(Workload workload, String kind) throws IOException, InterruptedException {
    String name = workload.name().toLowerCase(Locale.ROOT) + "_" + kind;
    Path program = Programs.scratch().resolve(name);
    String source = "benchmarks/baselines/" + name + ".c";
    Programs.output(
        List.of("gcc", "-O3", "-march=native", source, "-lm", "-o", program.toString()));
    return new Baseline(workload, kind, program);
  }

  /** Runs the program, checks its answer and returns its seconds. */
  double seconds() throws IOException, InterruptedException {
    double[] numbers =
        Arrays.stream(Programs.output(List.of(program.toString())).split("\\s+"))
            .filter(word -> word.matches("-?[0-9][-+0-9.e]*"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    workload.check(kind + " C", Arrays.copyOfRange(numbers, 1, numbers.length), false);
    return numbers[0];
  }
}
