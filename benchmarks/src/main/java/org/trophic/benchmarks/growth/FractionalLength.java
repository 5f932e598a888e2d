package org.trophic.benchmarks.growth;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Spread;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/** What ten times the length of a run of fractional order costs, warm and on one thread. */
final class FractionalLength {
  private static final double MOST_TIME = 15;
  private static final int TURNS = 5;

  private static final String OSCILLATING =
      """
      D^q x = x*(1 - x/5) - x*y/(1 + x)
      D^q y = y*(x/(1 + x) - 0.5)
      param q = 0.9
      state x = 2, y = 1
      """;

  private FractionalLength() {}

  static void print() {
    Markdown.header(
        List.of("`--time`", "s", "times the time of a tenth", "at most 15", "estimated error"));
    for (int round = 0; round < 5; round++) {
      Timing.of(request(10_000), 1);
    }
    for (int length : new int[] {1000, 10_000, 100_000}) {
      var ratios = new double[TURNS];
      var seconds = new double[TURNS];
      double error = 0;
      for (int turn = 0; turn < TURNS; turn++) {
        // Ten short runs last as long as a long one, so that the machine's load affects both alike.
        double shorter =
            IntStream.range(0, 10)
                .mapToDouble(_ -> Timing.of(request(length / 10), 1).cpu())
                .average()
                .orElseThrow();
        Timing longer = Timing.of(request(length), 1);
        seconds[turn] = longer.cpu();
        ratios[turn] = longer.cpu() / shorter;
        error =
            Arrays.stream(longer.result().table("accuracy").column("error").toArray())
                .max()
                .orElseThrow();
      }
      Spread ratio = Spread.of(Arrays.stream(ratios));
      Markdown.row(
          List.of(
              String.valueOf(length),
              Markdown.number(Spread.of(Arrays.stream(seconds)).median()),
              ratio.text(),
              Markdown.verdict(ratio.median() <= MOST_TIME),
              String.format(Locale.ROOT, "%.0e", error)));
    }
  }

  private static Request request(int length) {
    return new Request("trajectory", Model.parse(OSCILLATING), Timing.options("time=" + length));
  }
}
