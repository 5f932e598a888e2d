package org.trophic.benchmarks.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;
import org.trophic.language.Expressions;

/** How often the 95% intervals hold the values from which a series was simulated. */
final class Coverage {

  /**
   * A model at its true values, and how it is observed.
   *
   * @param spread the errors' standard deviation, or the negative binomial's size
   */
  private record Design(
      String name,
      String text,
      String run,
      String errors,
      double spread,
      String columns,
      String options) {}

  private static final List<Design> DESIGNS =
      List.of(
          new Design(
              "logistic growth",
              "N' = r*N*(1 - N/K); output msy = r*K/4; param r = 0.3, K = 100; state N = 5",
              "time=24.5 every=0.5",
              "normal",
              4,
              "N",
              ""),
          new Design(
              "predator and prey",
              "x' = x*(a - b*y); y' = y*(d*x - c); param a = 0.55, b = 0.027, c = 0.8, d = 0.024; state x = 35, y = 6",
              "time=49 every=1",
              "lognormal",
              0.25,
              "x y",
              ""),
          new Design(
              "an epidemic, with the susceptible unobserved",
              "S' = -b*S*I/5000; I' = b*S*I/5000 - g*I; output R0 = b/g; param b = 0.5, g = 0.2; state S = 4990, I = 10",
              "time=49 every=1",
              "poisson",
              0,
              "I",
              "free=b,g,I"),
          new Design(
              "a delayed logistic cycle",
              "N' = r*N*(1 - N(t - tau)/K); param r = 0.9, K = 100, tau = 2; state N = 20",
              "time=29.5 every=0.5",
              "negative-binomial",
              20,
              "N",
              ""),
          new Design(
              "Ricker's map in chaos, one step ahead",
              "x(n+1) = x*exp(r*(1 - x/K) + 0.2*eps); noise eps; param r = 2.8, K = 10; state x = 4",
              "steps=50",
              "lognormal",
              0,
              "x",
              "one-step=true"));

  private Coverage() {}

  /** Returns a table of some columns of an orbit, with errors. */
  static String simulated(
      Model model, String run, String errors, double spread, Random random, String... columns) {
    Table orbit =
        Runner.run(
                new Request(
                    "trajectory",
                    model,
                    Timing.options(run.split(" ", -1)).with("seed", random.nextInt(1 << 30))))
            .table("trajectory");
    RandomGenerator draws = RandomGeneratorFactory.createRandomGenerator(random);
    var text = new StringBuilder("t," + String.join(",", columns) + "\n");
    for (int row = 0; row < orbit.size(); row++) {
      text.append(orbit.column("t").number(row));
      for (String column : columns) {
        double value = orbit.variable(column).number(row);
        text.append(',')
            .append(
                switch (errors) {
                  case "normal" -> value + spread * random.nextGaussian();
                  case "lognormal" -> value * StrictMath.exp(spread * random.nextGaussian());
                  case "poisson" -> poisson(draws, value);
                  default ->
                      poisson(draws, new GammaDistribution(draws, spread, value / spread).sample());
                });
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static double poisson(RandomGenerator draws, double mean) {
    return new PoissonDistribution(
            draws,
            mean,
            PoissonDistribution.DEFAULT_EPSILON,
            PoissonDistribution.DEFAULT_MAX_ITERATIONS)
        .sample();
  }

  static boolean run(int trials) {
    Markdown.header(
        List.of(
            "model",
            "errors",
            "points",
            "intervals that hold the truth, % of " + trials,
            "verdict"));
    boolean all = true;
    for (Design design : DESIGNS) {
      Model truth = Model.parse(design.text.replace("; ", "\n"));
      var random = new Random(1);
      var hits = new LinkedHashMap<String, Integer>();
      double points = 0;
      for (int trial = 0; trial < trials; trial++) {
        String data =
            simulated(
                truth,
                design.run,
                design.errors,
                design.spread,
                random,
                design.columns.split(" ", -1));
        // The search is not under test here, so it has only the starts nearest the truth.
        Options options =
            Timing.options(
                ("starts=3 error=" + design.errors + " " + design.options).strip().split(" ", -1));
        Result fit = Runner.run(new Request("fit", truth, options.with("data", data)));
        points = fit.table("fit").column("points").number(0);
        fit.tables().stream()
            .filter(table -> List.of("estimates", "quantities").contains(table.name()))
            .forEach(table -> count(truth, table, hits));
      }
      boolean holds =
          hits.values().stream().allMatch(count -> count >= 0.9 * trials && count <= 0.99 * trials);
      all &= holds;
      Markdown.row(
          List.of(
              design.name,
              design.errors,
              Markdown.number(points),
              hits.entrySet().stream()
                  .map(each ->
                      each.getKey() + " " + Markdown.number(100.0 * each.getValue() / trials))
                  .collect(Collectors.joining(", ")),
              Markdown.verdict(holds)));
    }
    return all;
  }

  private static void count(Model truth, Table table, Map<String, Integer> hits) {
    for (int row = 0; row < table.size(); row++) {
      String name = table.column("name").text(row);
      double value =
          truth.evaluator(List.of(Expressions.parse(truth, "name", name)))
              .at(truth.inputs(truth.start(), 0))[0];
      boolean holds =
          table.column("lower").number(row) <= value && value <= table.column("upper").number(row);
      hits.merge(name, holds ? 1 : 0, Integer::sum);
    }
  }
}
