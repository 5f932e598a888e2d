package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import org.trophic.api.result.Result;

/** The workloads in Numba, whose compiled code is on disk before any run is timed. */
record Numba() implements Peer {
  @Override
  public String name() {
    return "Numba";
  }

  @Override
  public String howToGet() {
    return Python.HOW_TO_GET;
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return Python.versionOf("numba");
  }

  @Override
  public boolean does(Workload workload) {
    return workload.name().matches("W[1-4]");
  }

  @Override
  public void prepare(Workload workload, int threads) throws IOException, InterruptedException {
    Python.run("with_numba.py", threads, List.of(workload.name(), "compile"));
  }

  @Override
  public Times run(Workload workload, int threads, Result ours)
      throws IOException, InterruptedException {
    Printout printout = Python.run("with_numba.py", threads, List.of(workload.name()));
    workload.check(name(), printout.answer(), false);
    return printout.times();
  }
}
