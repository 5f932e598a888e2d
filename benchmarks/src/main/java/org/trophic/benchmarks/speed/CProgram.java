package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.Programs;

/**
 * The workloads in C. Only the programs for several threads are compiled with OpenMP.
 *
 * @param kind how the names of its source files end
 */
record CProgram(String name, String kind) implements Peer {
  static final CProgram PLAIN = new CProgram("plain C", "plain");
  static final CProgram VECTOR = new CProgram("hand-vectorised C", "vector");

  @Override
  public String howToGet() {
    return "sudo apt install gcc" + (equals(VECTOR) ? ", on a processor with AVX2" : "");
  }

  @Override
  public String version() throws IOException, InterruptedException {
    if (equals(VECTOR)
        && !Programs.output(List.of("gcc", "-march=native", "-dM", "-E", "-xc", "/dev/null"))
            .contains("__AVX2__")) {
      throw new IOException("This processor has no AVX2");
    }
    return "gcc " + Programs.output(List.of("gcc", "-dumpversion")).strip();
  }

  @Override
  public boolean does(Workload workload) {
    return equals(PLAIN) || workload.name().matches("W[1-4]");
  }

  @Override
  public void prepare(Workload workload, int threads) throws IOException, InterruptedException {
    String source = "benchmarks/baselines/" + file(workload) + ".c";
    String openMp = threads > 1 ? "-fopenmp" : "-fno-openmp";
    Programs.output(
        List.of(
            "gcc",
            "-O3",
            "-march=native",
            openMp,
            source,
            "-lm",
            "-o",
            program(workload, threads)));
  }

  @Override
  public Times run(Workload workload, int threads, Result ours)
      throws IOException, InterruptedException {
    var printout =
        new Printout(List.of(program(workload, threads)), Map.of("OMP_NUM_THREADS", "" + threads));
    workload.check(name, printout.answer(), false);
    return printout.times();
  }

  private String file(Workload workload) {
    return workload.name().toLowerCase(Locale.ROOT) + "_" + kind;
  }

  private String program(Workload workload, int threads) throws IOException {
    return Programs.scratch().resolve(file(workload) + (threads > 1 ? "_openmp" : "")).toString();
  }
}
