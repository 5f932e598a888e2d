package org.trophic.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.launch.Call.Outcome;

/** Results that do not fit the heap, a disk that fills, and a run that is killed. */
@Timeout(300)
class LargeResultTest {
  private static final Path CLI = Path.of("target/trophic/bin/trophic-cli").toAbsolutePath();
  private static final String CHART = "chart m.model --show lyapunov --transient 8 --steps 32";
  private static final String LARGE = CHART + " --vary r=2.5:4:2100 --vary h=0:0.5:2100";

  @TempDir Path folder;

  @BeforeEach
  void writeTheModel() throws IOException {
    Files.writeString(
        folder.resolve("m.model"), "x(n+1) = r*x*(1 - x) - h*x\nparam r = 3, h = 0\nstate x = 0.3");
  }

  private Call start(String limits, String javaOptions, String line) throws IOException {
    String script = limits + "\nexec bash \"$0\" " + line;
    return Call.start(
        folder, Map.of("TROPHIC_JAVA_OPTS", javaOptions), "bash", "-c", script, CLI.toString());
  }

  /** Its three columns alone are 106 MB. */
  @Test
  @Tag("slow")
  void aChartLargerThanTheHeapIsWrittenWhole() throws Exception {
    Outcome large = start("", "-Xmx100m", LARGE + " --out large.csv --out large.png").finish();
    start("", "", CHART + " --vary r=2.5:4:2100 --vary h=0,0.5 --out edges.csv").finish();

    assertThat(large.status()).as(large.err()).isZero();
    assertThat(folder.resolve("large.png")).isNotEmptyFile();
    try (Stream<String> lines = Files.lines(folder.resolve("large.csv"))) {
      var seen = new int[1];
      assertThat(lines.filter(_ -> seen[0]++ <= 2100 || seen[0] > 1 + 2099 * 2100).toList())
          .isEqualTo(Files.readAllLines(folder.resolve("edges.csv")));
    }
    try (Stream<Path> files = Files.walk(folder.resolve("home"))) {
      assertThat(files.filter(Files::isRegularFile)).isEmpty();
    }
  }

  /** A limit on the size of files fails a write as a full disk does. */
  @Test
  void aDiskThatFillsIsOneClearError() throws Exception {
    Outcome outcome = start("ulimit -f 64", "", LARGE + " --out large.csv").finish();

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .startsWith("trophic: Cannot keep this large result in " + folder.resolve("home"))
        .doesNotContain("Exception");
    assertThat(folder.resolve("large.csv")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void aKilledRunGoesOnToTheSameDigits() throws Exception {
    String line = "chart m.model --steps 2000 --vary r=2.5:4:200 --vary h=0:0.5:200 --out ";
    // The interpreter makes sure that the run lasts until it saves.
    Call doomed = start("", "-Dtrophic.tier=interpreter", line + "killed.csv --threads 1");
    while (doomed.process().isAlive() && savedBytes() < 20_000) {
      Thread.sleep(10);
    }
    doomed.process().destroyForcibly();
    assertThat(doomed.finish().status()).as("killed").isEqualTo(128 + 9);

    Outcome resumed = start("", "", line + "resumed.csv --resume").finish();
    start("", "", line + "whole.csv").finish();

    assertThat(resumed.status()).isZero();
    assertThat(resumed.err()).doesNotContain("started from the beginning");
    assertThat(Files.mismatch(folder.resolve("resumed.csv"), folder.resolve("whole.csv")))
        .isEqualTo(-1);
    assertThat(savedBytes()).isZero();
  }

  private long savedBytes() {
    File[] files = folder.resolve("home/unfinished").toFile().listFiles();
    return files == null ? 0 : Arrays.stream(files).mapToLong(File::length).sum();
  }
}
