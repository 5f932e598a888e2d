package org.trophic.benchmarks.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trophic.benchmarks.Programs;
import org.trophic.files.UserFolder;

/** A master and two workers on this machine, for as long as a benchmark needs them. */
final class Loopback implements AutoCloseable {
  private final String address;

  Loopback() throws IOException, InterruptedException {
    address = Programs.output(List.of("scripts/cluster", "start", "0")).strip();
  }

  String address() {
    return address;
  }

  /** Returns the CPU time so far of the processes that the workers have started. */
  double executorSeconds() throws IOException {
    double seconds = 0;
    for (String worker : List.of("worker-1.pid", "worker-2.pid")) {
      String pid = Files.readString(UserFolder.path().resolve(Path.of("cluster", worker))).strip();
      seconds +=
          ProcessHandle.of(Long.parseLong(pid)).stream()
              .flatMap(ProcessHandle::children)
              .mapToDouble(Loopback::seconds)
              .sum();
    }
    return seconds;
  }

  private static double seconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  @Override
  public void close() throws IOException {
    new ProcessBuilder("scripts/cluster", "stop").inheritIO().start().onExit().join();
  }
}
