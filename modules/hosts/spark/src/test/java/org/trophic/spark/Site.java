package org.trophic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A user's folder that has the module as it was just built, and the commands that run in it. */
final class Site {
  private static final Path ROOT = Path.of("../../..").toAbsolutePath().normalize();
  private static final String PRODUCT =
      System.getenv().getOrDefault("TROPHIC_PRODUCT", ROOT + "/application/target/trophic");

  /** Most of these runs is the start of a JVM, which the second JIT compiler only slows. */
  static final String BRIEF = "-XX:TieredStopAtLevel=1";

  /** A command that has been started. */
  record Run(Process process, Path outFile, Path errFile) {
    int status() throws InterruptedException {
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the command ended").isTrue();
        return process.exitValue();
      } finally {
        process.destroyForcibly();
      }
    }

    String err() throws IOException {
      return Files.readString(errFile);
    }

    /** Waits for success, and returns the standard output. */
    String out() throws IOException, InterruptedException {
      int status = status();
      assertThat(status).as(err()).isZero();
      return Files.readString(outFile);
    }

    void await(Callable<Boolean> condition) throws Exception {
      while (!condition.call()) {
        assertThat(process.isAlive()).as("still running: %s", err()).isTrue();
        Thread.sleep(20);
      }
    }
  }

  final Path home;

  Site(Path home) throws IOException {
    this.home = home;
    Path built = Path.of("target/spark").toAbsolutePath();
    Path spark = Files.createDirectory(home.resolve("spark"));
    Files.copy(built.resolve("trophic-spark.jar"), spark.resolve("trophic-spark.jar"));
    Files.createSymbolicLink(spark.resolve("jars"), built.resolve("jars"));
  }

  Run script(String line) throws IOException {
    return start(ROOT + "/scripts/cluster", "", line);
  }

  Run trophic(String javaOptions, String line) throws IOException {
    // A killed driver leaves its temporary files, and a loaded machine starts executors slowly.
    String own = " -Djava.io.tmpdir=. -Dspark.scheduler.maxRegisteredResourcesWaitingTime=100s ";
    return start(PRODUCT + "/bin/trophic-cli", BRIEF + own + javaOptions, line);
  }

  private Run start(String program, String javaOptions, String line) throws IOException {
    var command = new ArrayList<>(List.of("bash", program));
    command.addAll(List.of(line.split(" ")));
    Path out = Files.createTempFile(home, "out", ".txt");
    Path err = Files.createTempFile(home, "err", ".txt");
    var builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("TROPHIC_HOME", home.toString());
    builder.environment().put("TROPHIC_JAVA_OPTS", javaOptions);
    return new Run(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  long pid(String name) throws IOException {
    return Long.parseLong(read("cluster/" + name + ".pid").strip());
  }

  ProcessHandle daemon(String name) throws IOException {
    return ProcessHandle.of(pid(name)).orElseThrow();
  }

  String read(String file) throws IOException {
    return Files.exists(home.resolve(file)) ? Files.readString(home.resolve(file)) : "";
  }

  /** Returns the log of a worker's newest executor. */
  String executorLog(String worker) throws IOException {
    String[] applications = home.resolve("cluster/" + worker).toFile().list();
    Arrays.sort(applications);
    Path newest = Path.of("cluster", worker, applications[applications.length - 1]);
    return read(newest.resolve(home.resolve(newest).toFile().list()[0]) + "/stderr");
  }

  long savedBytes() {
    File[] files = home.resolve("unfinished").toFile().listFiles();
    return files == null ? 0 : Arrays.stream(files).mapToLong(File::length).sum();
  }

  /** Returns the addresses on which a process listens, in the hexadecimal of {@code /proc}. */
  static List<String> listening(ProcessHandle process) throws IOException {
    var sockets = new HashSet<String>();
    for (File descriptor : new File("/proc/" + process.pid() + "/fd").listFiles()) {
      try {
        sockets.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (IOException e) {
        // It was closed meanwhile.
      }
    }
    var addresses = new ArrayList<String>();
    for (Path table :
        Stream.of("tcp", "tcp6")
            .map(Path.of("/proc/net")::resolve)
            .filter(Files::exists)
            .toList()) {
      for (String line : Files.readAllLines(table)) {
        String[] fields = line.strip().split(" +");
        if (fields[3].equals("0A") && sockets.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1].split(":")[0]);
        }
      }
    }
    return addresses;
  }
}
