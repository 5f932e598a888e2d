package org.trophic.benchmarks.fit;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * {@code benchmarks/run fit [w7] [w8] [starts] [coverage] [--data=FILE] [--trials=N]}: the speed of
 * fits and of Sobol indices beside their peers, how often a fit finds the optimum, and how often
 * its intervals hold the truth. The file holds the counts of lynx and hare. It exits with 1 if a
 * goal is missed.
 */
public final class Benchmark {

  private Benchmark() {}

  /** Runs the parts that are named, or all. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> named = Stream.of(arguments).filter(word -> !word.startsWith("--")).toList();
    Predicate<String> wanted = part -> named.isEmpty() || named.contains(part);
    var lynx = new LynxAndHare(option(arguments, "--data="));
    boolean holds = !wanted.test("w7") || lynx.speed();
    holds &= !wanted.test("w8") || FoodChain.speed();
    holds &= !wanted.test("starts") || lynx.starts();
    holds &=
        !wanted.test("coverage")
            || Coverage.run(option(arguments, "--trials=").map(Integer::parseInt).orElse(200));
    System.exit(holds ? 0 : 1);
  }

  private static Optional<String> option(String[] arguments, String start) {
    return Stream.of(arguments)
        .filter(word -> word.startsWith(start))
        .map(word -> word.substring(start.length()))
        .findFirst();
  }

  /** Returns the median CPU time of five warm runs on one thread, with the result. */
  static Timing warm(Request request) throws InterruptedException {
    Timing.warm(request);
    return Stream.generate(() -> Timing.of(request, 1))
        .limit(5)
        .sorted(Comparator.comparingDouble(Timing::cpu))
        .toList()
        .get(2);
  }

  /** Prints a workload's times, and tells whether the goal holds. */
  static boolean compare(String workload, Timing ours, String peer, double theirs, int goal) {
    boolean holds = theirs / ours.cpu() >= goal;
    Markdown.header(
        List.of("workload", "Trophic, s", peer + ", s", "times the peer", "goal", "verdict"));
    Markdown.row(
        List.of(
            workload,
            Markdown.number(ours.cpu()),
            Markdown.number(theirs),
            Markdown.number(theirs / ours.cpu()),
            "" + goal,
            Markdown.verdict(holds)));
    return holds;
  }

  /** Returns the numbers on the last line that a peer printed. */
  static double[] numbers(String output) {
    return Stream.of(output.strip().lines().toList().getLast().strip().split(" +", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
