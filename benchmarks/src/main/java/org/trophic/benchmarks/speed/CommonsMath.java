package org.trophic.benchmarks.speed;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.trophic.api.result.Result;

/** Runs {@link CommonsMathProgram} in a JVM of its own. */
record CommonsMath() implements Peer {
  @Override
  public String name() {
    return "Commons Math";
  }

  @Override
  public String howToGet() {
    return "it comes with the product";
  }

  @Override
  public String version() {
    return FirstOrderIntegrator.class.getPackage().getImplementationVersion();
  }

  @Override
  public boolean does(Workload workload) {
    return workload.name().equals("W4");
  }

  @Override
  public Times run(Workload workload, int threads, Result ours)
      throws IOException, InterruptedException {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            home(CommonsMathProgram.class) + File.pathSeparator + home(FirstOrderIntegrator.class),
            CommonsMathProgram.class.getName(),
            "" + threads);
    var printout = new Printout(command, Map.of());
    workload.check(name(), printout.answer(), false);
    return printout.times();
  }

  private static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
