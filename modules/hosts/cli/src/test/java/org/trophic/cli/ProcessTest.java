package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, pipes, the locale and the classes that are loaded. */
@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;

  private Process start(String line, String... jvmOptions) throws IOException {
    Files.writeString(folder.resolve("m.model"), Call.RICKER.replace("Ricker", "Rícker λ"));
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(jvmOptions));
    command.add(Main.class.getName());
    command.addAll(List.of(line.split(" ")));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("TROPHIC_HOME", folder.toString());
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("TERM", "xterm");
    builder.environment().put("TROPHIC_STDERR_IS_TERMINAL", line.contains("--nap") ? "1" : "");
    return builder.redirectError(folder.resolve("err").toFile()).start();
  }

  private String err() throws IOException {
    return Files.readString(folder.resolve("err"));
  }

  @Test
  void aSignalWritesThePartComputedAndTheRunThenResumes() throws Exception {
    String line = "squares m.model --vary r=1:100:100 --nap 60 --threads 1 --out a.csv";
    Process first = start(line);
    File store = folder.resolve("unfinished").toFile();
    while (first.isAlive() && (store.list() == null || store.list().length == 0)) {
      Thread.sleep(20);
    }
    // SIGTERM, which is handled like Ctrl-C. A background test would inherit an ignored SIGINT.
    first.toHandle().destroy();

    assertThat(first.waitFor()).isEqualTo(1);
    assertThat(err()).contains("Squaring █", "s left", "Stopped early.", "--resume");
    List<String> part = Files.readAllLines(folder.resolve("a.csv"));
    assertThat(part).hasSizeBetween(2, 100);

    assertThat(start(line.replace("--threads 1", "--threads 8 --resume")).waitFor()).isZero();
    assertThat(err()).doesNotContain("warning");
    assertThat(Files.readAllLines(folder.resolve("a.csv"))).hasSize(101).containsSequence(part);
    assertThat(store).isEmptyDirectory();
  }

  @Test
  void aSmallRunPrintsUtf8AndLoadsNothingHeavy() throws Exception {
    Process process = start("squares m.model --fault noisy", "-Xlog:class+load:file=classes");

    String out = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).isZero();
    assertThat(out).contains("Rícker λ").doesNotContain("chatter");
    assertThat(Files.readString(folder.resolve("classes")))
        .contains("org.trophic.jobs.Runner")
        .doesNotContain("java.awt.", "org.apache.felix", "org.osgi", "MessageDigest");
  }

  @Test
  void aReaderMayLeaveEarly() throws Exception {
    Process process = start("squares m.model --vary r=0:1:5000 --json");
    process.getInputStream().close();

    assertThat(process.waitFor()).isZero();
    assertThat(err()).isEmpty();
  }
}
