package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.List;
import org.trophic.api.result.Result;

/** W6 by py-pde, with Euler's method and without the time that it takes to compile. */
record PyPde() implements Peer {
  @Override
  public String name() {
    return "py-pde";
  }

  @Override
  public String howToGet() {
    return Python.HOW_TO_GET;
  }

  @Override
  public String version() throws IOException, InterruptedException {
    return Python.versionOf("pde");
  }

  @Override
  public boolean does(Workload workload) {
    return workload.name().equals("W6");
  }

  @Override
  public Times run(Workload workload, int threads, Result ours)
      throws IOException, InterruptedException {
    Printout printout = Python.run("with_pypde.py", threads, List.of(workload.name()));
    workload.check(name(), printout.answer(), false);
    return printout.times();
  }
}
