package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.trophic.benchmarks.Programs;

/** A run of a peer whose last line gives the seconds of its work, and then the numbers to check. */
final class Printout {
  private final double[] numbers;
  private final double whole;

  Printout(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    String output = Programs.output(command, environment);
    whole = (System.nanoTime() - start) / 1e9;
    numbers =
        Arrays.stream(output.lines().toList().getLast().split("\\s+"))
            .filter(word -> word.matches("-?[0-9][-+0-9.eE]*"))
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  Times times() {
    return new Times(numbers[0], whole);
  }

  double[] answer() {
    return Arrays.copyOfRange(numbers, 1, numbers.length);
  }
}
