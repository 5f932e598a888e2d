package org.trophic.benchmarks.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.trophic.benchmarks.Programs;
import org.trophic.driver.Screen;

/**
 * Runs the workbench on a virtual screen with its four standard plots. The argument {@code follow}
 * or {@code leaks} picks one part. It needs Xvfb and openbox.
 */
public final class Benchmark {
  private Benchmark() {}

  /** Prints the figures. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path product =
        Path.of(Objects.requireNonNullElse(System.getenv("TROPHIC_PRODUCT"), ".build/product"));
    List<String> parts = arguments.length == 0 ? List.of("follow", "leaks") : List.of(arguments);
    String[] options = parts.stream().filter(word -> word.startsWith("-")).toArray(String[]::new);
    try (var screen = new Screen(1)) {
      if (parts.contains("follow")) {
        System.out.print(screen.run(product, folder(), Following.class, List.of(), options));
      }
      if (parts.contains("leaks")) {
        System.out.print(screen.run(product, folder(), Leaks.class, List.of(), options));
      }
    }
  }

  private static Path folder() throws IOException {
    return Files.createTempDirectory(Programs.scratch(), "workbench");
  }
}
