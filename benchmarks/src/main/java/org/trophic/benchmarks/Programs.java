package org.trophic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs other programs. Benchmarks start in the root of the checkout. */
public final class Programs {
  private Programs() {}

  /** Returns a folder for a benchmark's files, which version control ignores. */
  public static Path scratch() throws IOException {
    return Files.createDirectories(Path.of(".build", "benchmarks"));
  }

  /**
   * Runs a command, and returns what it printed.
   *
   * @throws IOException if it is missing or fails
   */
  public static String output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output);
    }
    return output;
  }
}
