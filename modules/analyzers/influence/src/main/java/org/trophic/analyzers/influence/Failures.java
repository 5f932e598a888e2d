package org.trophic.analyzers.influence;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.simulation.Outcome;

/** Counts runs by their outcome, and remembers the first that failed. */
final class Failures {
  private static final int OUTCOMES = Outcome.values().length;

  /** The counts, and then the point of the unit cube. */
  private final double[] numbers;

  Failures(int parameters) {
    numbers = new double[OUTCOMES + parameters];
  }

  void add(Outcome outcome, double[] point) {
    if (outcome != Outcome.OK && failed() == 0) {
      System.arraycopy(point, 0, numbers, OUTCOMES, point.length);
    }
    numbers[outcome.ordinal()]++;
  }

  /** Returns a chunk's data with these counts in front. */
  double[] before(double[] data) {
    return Vectors.join(numbers, data);
  }

  /** Adds the counts in front of a chunk, and returns the rest. */
  double[] take(double[] chunk) {
    if (failed() == 0) {
      System.arraycopy(chunk, OUTCOMES, numbers, OUTCOMES, numbers.length - OUTCOMES);
    }
    IntStream.range(0, OUTCOMES).forEach(i -> numbers[i] += chunk[i]);
    return Arrays.copyOfRange(chunk, numbers.length, chunk.length);
  }

  long runs() {
    return (long) Arrays.stream(numbers, 0, OUTCOMES).sum();
  }

  long failed() {
    return runs() - (long) numbers[Outcome.OK.ordinal()];
  }

  /** Returns a sentence with the counts, and the values of one failure. */
  String describe(Study study) {
    var causes = new StringJoiner(", ");
    Stream.of(Outcome.values())
        .filter(outcome -> outcome != Outcome.OK && numbers[outcome.ordinal()] > 0)
        .forEach(outcome -> causes.add((long) numbers[outcome.ordinal()] + " " + outcome.words()));
    String example =
        IntStream.range(0, Math.min(12, study.names.size()))
            .mapToObj(k ->
                study.names.get(k)
                    + " = "
                    + Words.number(study.ranges.get(k).at(numbers[OUTCOMES + k])))
            .collect(Collectors.joining(", "));
    return "%s of %s runs failed: %s. The first had %s.%s"
        .formatted(
            failed(),
            runs(),
            causes,
            example,
            numbers[Outcome.NO_EQUILIBRIUM.ordinal()] > 0
                ? " Where orbits cycle, use --at mean."
                : "");
  }
}
