package org.trophic.benchmarks.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Programs;
import org.trophic.benchmarks.Timing;
import org.trophic.data.DataFile;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;

/** W7 and the study of poor starts: Lotka and Volterra's model, under lognormal errors. */
final class LynxAndHare {
  private static final Model MODEL =
      Model.parse(
          """
          hare' = hare*(a - b*lynx)
          lynx' = lynx*(d*hare - c)
          param a = 2, b = 0.1, c = 2, d = 0.1
          state hare = 10, lynx = 10
          """);

  /** The optimum for the real counts, to two digits. */
  private static final double[] CENTRE = {0.54, 0.027, 0.8, 0.024, 35, 5.8};

  private static final int STARTS = 50;
  private static final int GOAL = 48;

  private final String data;
  private double @Nullable [] peer;

  /** With no file, it simulates a series like the real one, which is not ours to distribute. */
  LynxAndHare(Optional<String> file) {
    data =
        file.isPresent()
            ? DataFile.read(file.get()).option()
            : Coverage.simulated(
                at(CENTRE), "time=20 every=1", "lognormal", 0.22, new Random(1), "hare", "lynx");
  }

  private static Model at(double[] values) {
    Model model = MODEL;
    for (int k = 0; k < 4; k++) {
      model = model.with(MODEL.parameters().get(k).name(), values[k]);
    }
    return model.withStart(new double[] {values[4], values[5]});
  }

  private Request request(Model model, int seed) {
    return new Request(
        "fit", model, Timing.options("error=lognormal", "seed=" + seed).with("data", data));
  }

  private static List<double[]> guesses() {
    var random = new Random(7);
    return Stream.generate(() ->
            Arrays.stream(CENTRE)
                .map(value -> value * StrictMath.pow(10, 2 * random.nextDouble() - 1))
                .toArray())
        .limit(STARTS)
        .toList();
  }

  /** Returns the peer's seconds, and how many of its fits reached the optimum. */
  private double[] peer() throws IOException, InterruptedException {
    if (peer == null) {
      Table residuals = Runner.run(request(MODEL, 1)).table("residuals");
      Path counts = Programs.scratch().resolve("w7-counts.csv");
      Files.write(
          counts,
          IntStream.range(0, residuals.size())
              .mapToObj(row ->
                  residuals.column("series").text(row)
                      + ","
                      + residuals.column("t").number(row)
                      + ","
                      + residuals.column("observed").number(row))
              .toList());
      Path starts = Programs.scratch().resolve("w7-starts.csv");
      Files.write(
          starts,
          Stream.concat(Stream.of(CENTRE), guesses().stream())
              .map(guess ->
                  Arrays.stream(guess).mapToObj(Double::toString).collect(Collectors.joining(",")))
              .toList());
      peer =
          Benchmark.numbers(
              Programs.output(
                  List.of(
                      "Rscript",
                      "benchmarks/baselines/w7_minpack.R",
                      counts.toString(),
                      starts.toString())));
    }
    return peer;
  }

  boolean speed() throws IOException, InterruptedException {
    return Benchmark.compare(
        "W7", Benchmark.warm(request(MODEL, 1)), "50 fits by minpack.lm", peer()[0], 10);
  }

  boolean starts() throws IOException, InterruptedException {
    double[] best = Runner.run(request(at(CENTRE), 1)).table("estimates").column("value").toArray();
    int reached = 0;
    int seed = 0;
    for (double[] guess : guesses()) {
      double[] found =
          Runner.run(request(at(guess), ++seed)).table("estimates").column("value").toArray();
      reached +=
          IntStream.range(0, best.length).allMatch(k -> Math.abs(found[k] / best[k] - 1) < 1e-4)
              ? 1
              : 0;
    }
    Markdown.header(
        List.of(
            "guesses, each up to ten times off",
            "Trophic reaches the optimum",
            "minpack.lm does",
            "goal",
            "verdict"));
    Markdown.row(
        List.of(
            "" + STARTS,
            "" + reached,
            Markdown.number(peer()[1]),
            "" + GOAL,
            Markdown.verdict(reached >= GOAL)));
    return reached >= GOAL;
  }
}
