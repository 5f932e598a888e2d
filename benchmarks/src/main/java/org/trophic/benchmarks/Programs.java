package org.trophic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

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
    return output(command, Map.of());
  }

  /** Runs a command as {@link #output(List)} does, with more variables in its environment. */
  public static String output(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output);
    }
    return output;
  }

  /** Returns a column of numbers from a CSV file of Trophic's whose cells hold no commas. */
  public static double[] column(Path file, String heading) throws IOException {
    List<String> lines = Files.readAllLines(file);
    int index = Arrays.asList(lines.getFirst().split(",", -1)).indexOf(heading);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }
}
