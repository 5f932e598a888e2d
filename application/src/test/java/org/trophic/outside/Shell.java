package org.trophic.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A user's shell in a folder of its own, with the assembled product on its path as "trophic". */
public final class Shell {
  /** The assembled product. */
  public static final Path PRODUCT =
      Path.of(System.getProperty("trophic.product", "target/trophic")).toAbsolutePath();

  /** What a script printed, on both streams, and its exit status. */
  public record Outcome(int status, String text) {}

  private final Path folder;
  private final Path home;

  /** Makes a shell whose user data is in the given place. */
  public Shell(Path folder, Path home) throws IOException {
    this.folder = folder;
    this.home = home;
    Path launcher = Files.createDirectories(folder.resolve("bin")).resolve("trophic");
    Files.writeString(launcher, "#!/bin/sh\nexec bash \"$PRODUCT/bin/trophic-cli\" \"$@\"\n");
    launcher.toFile().setExecutable(true);
  }

  Shell(Path folder) throws IOException {
    this(folder, folder.resolve("home"));
  }

  /** Runs a script that must succeed, and returns what it printed. */
  public String run(String script) throws IOException, InterruptedException {
    Outcome outcome = attempt(script);
    assertThat(outcome.status()).as("%s\n%s", script, outcome.text()).isZero();
    return outcome.text();
  }

  /** Skips the test, and says so, unless a script shows that a program is there. */
  public void need(String packages, String probe) throws IOException, InterruptedException {
    if (attempt(probe).status() != 0) {
      String notice = "SKIPPED: a test needs " + packages + " (sudo apt install " + packages + ")";
      System.err.println(notice);
      abort(notice);
    }
  }

  Outcome attempt(String script) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "log", ".txt");
    var builder = new ProcessBuilder("bash", "-e", "-c", script).directory(folder.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("TROPHIC_"));
    String jdk = System.getProperty("java.home");
    environment.put("JAVA_HOME", jdk);
    environment.put(
        "PATH",
        String.join(File.pathSeparator, folder + "/bin", jdk + "/bin", System.getenv("PATH")));
    environment.put("PRODUCT", PRODUCT.toString());
    environment.put("CHECKOUT", Path.of("..").toRealPath().toString());
    environment.put("TROPHIC_HOME", home.toString());
    environment.put(
        "MAVEN_OPTS",
        System.getenv().getOrDefault("MAVEN_OPTS", "")
            + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ended", script).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(log));
  }
}
