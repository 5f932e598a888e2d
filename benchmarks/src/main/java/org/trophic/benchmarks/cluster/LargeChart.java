package org.trophic.benchmarks.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.trophic.benchmarks.Programs;

/** A chart from the command line to its table and its figure, with a heap of 1 GB. */
final class LargeChart {
  /** A cheap model and few steps, since it is the size that is being tested. */
  private static final String MODEL =
      "x(n+1) = r*x*(1 - x) - h*x\nparam r = 3, h = 0\nstate x = 0.3\n";

  private LargeChart() {}

  static void run(int side, String show, List<String> more)
      throws IOException, InterruptedException {
    Path folder = Programs.scratch();
    Path model = Files.writeString(folder.resolve("large.model"), MODEL);
    Path table = folder.resolve("large.csv");
    Path figure = folder.resolve("large.png");
    var command = new ArrayList<>(List.of("./trophic", "chart", model.toString(), "--show", show));
    command.addAll(List.of("--vary", "r=2.5:4:" + side, "--vary", "h=0:0.5:" + side));
    command.addAll(List.of("--transient", "32", "--steps", "32"));
    command.addAll(List.of("--out", table.toString(), "--out", figure.toString()));
    command.addAll(more);
    var builder =
        new ProcessBuilder(command).inheritIO().redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().merge("TROPHIC_JAVA_OPTS", "-Xmx1g", (own, heap) -> heap + " " + own);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      long peak = 0;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakKilobytes(process));
      }
      if (process.exitValue() != 0) {
        throw new IOException("The chart failed");
      }
      System.out.printf(
          Locale.ROOT,
          "%d by %d: %.0f s, at most %d MB resident, a table of %d MB, and %s%n",
          side,
          side,
          (System.nanoTime() - start) / 1e9,
          peak >> 10,
          Files.size(table) >> 20,
          figure);
      check(table, (long) side * side);
    } finally {
      Files.deleteIfExists(table);
    }
  }

  private static long peakKilobytes(Process process) {
    try (Stream<String> lines = Files.lines(Path.of("/proc", "" + process.pid(), "status"))) {
      return lines
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0; // It has just ended, or this is not Linux.
    }
  }

  /** Counts the rows, and prints a checksum by which two runs can be compared. */
  private static void check(Path table, long cells) throws IOException {
    var sum = new CRC32C();
    long rows = -1;
    try (InputStream in = new CheckedInputStream(Files.newInputStream(table), sum)) {
      var block = new byte[1 << 16];
      for (int size; (size = in.read(block)) > 0; ) {
        for (int k = 0; k < size; k++) {
          rows += block[k] == '\n' ? 1 : 0;
        }
      }
    }
    if (rows != cells) {
      throw new IOException("The table has " + rows + " rows, and not " + cells);
    }
    System.out.printf(Locale.ROOT, "%d rows, CRC-32C %08x%n", rows, sum.getValue());
  }
}
