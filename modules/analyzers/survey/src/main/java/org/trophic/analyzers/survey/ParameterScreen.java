package org.trophic.analyzers.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Table;
import org.trophic.export.ReportOutline.Kind;
import org.trophic.numerics.Words;
import org.trophic.settings.ParameterRanges;

/**
 * Chooses the parameters that a survey follows: those with a range, or else those that matter.
 *
 * <p>Method: each parameter is tried from a tenth to ten times its value, by a coarse orbit diagram
 * and a continuation of equilibria. It matters if the regime changes, or if a stable equilibrium
 * bifurcates. Those with the most kinds of change come first, and among equals those whose value
 * lies closest to a change, by ratio. None of this depends on units.
 */
record ParameterScreen(Model model, SurveyReport report) {
  private static final int MOST_SCREENED = 32;

  /** The values tried on each side of the given one. */
  private static final int STEPS = 12;

  /** A parameter to follow, over a range. */
  record Choice(Variable parameter, Range range) {}

  /**
   * What was seen along a parameter.
   *
   * @param changes how many kinds of change there are
   * @param nearest the distance to the nearest, in decades
   */
  private record Trial(Choice choice, long changes, double nearest) {}

  /**
   * Returns at most a given number of parameters. It adds a section if it has to search for them.
   */
  List<Choice> choose(int most) {
    Set<Expr> acting = acting();
    List<Variable> candidates =
        ParameterRanges.byPreference(model).stream()
            .filter(each -> acting.contains(each.expr()))
            .toList();
    if (most == 0 || candidates.isEmpty() || candidates.getFirst().range().isPresent()) {
      return model.parameters().stream()
          .flatMap(each -> each.range().map(range -> new Choice(each, range)).stream())
          .limit(most)
          .toList();
    }
    report.begin("The parameters that matter");
    List<Trial> trials =
        candidates.stream()
            .limit(MOST_SCREENED)
            .flatMap(each -> trial(each).stream())
            .sorted(
                Comparator.comparingLong((Trial each) -> -each.changes)
                    .thenComparingDouble(Trial::nearest)
                    .thenComparing(each -> each.choice.parameter.name()))
            .toList();
    List<Choice> mattering =
        trials.stream().filter(each -> each.changes > 0).map(Trial::choice).toList();
    List<Choice> chosen =
        mattering.isEmpty()
            ? List.of(
                new Choice(candidates.getFirst(), ParameterRanges.of(model, candidates.getFirst())))
            : mattering.stream().limit(most).toList();
    explain(candidates, trials, mattering, chosen);
    return chosen;
  }

  /** Returns all that the equations and the events use, with the noise left out. */
  private Set<Expr> acting() {
    Delays delays = Delays.of(model);
    var roots = new ArrayList<>(model.withoutNoise(delays.equations()));
    delays.values().forEach(value -> roots.add(value.lag()));
    roots.addAll(Orders.of(model).values());
    model
        .events()
        .forEach(event -> {
          roots.add(event.trigger());
          roots.addAll(event.after());
        });
    return new HashSet<>(Graphs.nodes(roots));
  }

  private Optional<Trial> trial(Variable parameter) {
    String name = parameter.name();
    double[] values = values(model.value(name));
    Options vary = Options.none().with("vary", Sweep.of(name, values).toString());
    return report
        .probe("orbit", model, vary)
        .map(result -> trial(parameter, values, result.table("regimes")));
  }

  private Trial trial(Variable parameter, double[] values, Table regimes) {
    String name = parameter.name();
    Range range = bounded(values, regimes, model.value(name));
    List<ParameterSection.Stretch> stretches = ParameterSection.stretches(model, name, regimes);
    var places = new ArrayList<Double>();
    for (int k = 1; k < stretches.size(); k++) {
      if (!stretches.get(k).regime().equals(stretches.get(k - 1).regime())) {
        places.add((stretches.get(k - 1).to() + stretches.get(k).from()) / 2);
      }
    }
    long changes =
        Math.max(
            0, stretches.stream().map(ParameterSection.Stretch::regime).distinct().count() - 1);
    Options vary = Options.none().with("vary", Sweep.over(name, range).toString());
    Optional<Table> points =
        report.probe("continue", model, vary).map(result -> result.table("points"));
    if (points.isPresent()) {
      Table table = points.get();
      int[] rows = BifurcationSentences.rowsDescribed(model, name, table);
      Arrays.stream(rows).forEach(row -> places.add(table.variable(name).number(row)));
      changes += Arrays.stream(rows).mapToObj(table.column("type")::text).distinct().count();
    }
    double nearest =
        places.stream()
            .mapToDouble(place -> Math.abs(StrictMath.log10(place / model.value(name))))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    // Rounding keeps parameters that act alike in the same order, whatever their units.
    return new Trial(new Choice(parameter, range), changes, Math.rint(1e4 * nearest) / 1e4);
  }

  /** Returns increasing values in equal ratios, or in equal steps for a parameter that is zero. */
  private static double[] values(double given) {
    Range whole = ParameterRanges.around(given);
    return IntStream.rangeClosed(-STEPS, STEPS)
        .mapToDouble(k ->
            given == 0
                ? whole.at((k + STEPS) / (2.0 * STEPS))
                : given * StrictMath.pow(10, (double) k / STEPS))
        .map(value -> Math.clamp(value, whole.from(), whole.to()))
        .map(value -> BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue())
        .sorted()
        .toArray();
  }

  /** Returns the range of the values, without the ends where every orbit diverges. */
  private static Range bounded(double[] values, Table regimes, double given) {
    int[] kept =
        IntStream.range(0, values.length)
            .filter(row -> !regimes.column("regime").text(row).equals("diverged"))
            .toArray();
    int last = values.length - 1;
    return kept.length == 0
        ? new Range(values[0], values[last])
        : new Range(
            Math.min(given, values[Math.max(0, kept[0] - 1)]),
            Math.max(given, values[Math.min(last, kept[kept.length - 1] + 1)]));
  }

  private void explain(
      List<Variable> candidates, List<Trial> trials, List<Choice> mattering, List<Choice> chosen) {
    report.add(
        Kind.TEXT,
        "No parameter of the equations has a range, so each was tried from a tenth to ten times its"
            + " value, or from 0 to 1 if it is zero. To choose, give a range as in: param r = 1 in [0, 2]");
    String followed =
        chosen.stream()
            .map(each ->
                "%s from %s to %s"
                    .formatted(
                        each.parameter.name(),
                        Words.number(each.range.from()),
                        Words.number(each.range.to())))
            .collect(Collectors.joining(", "));
    String outcome =
        mattering.isEmpty()
            ? "No parameter has a range, and none was seen to change the behaviour within a factor of ten. The survey follows "
            : "No parameter has a range, so the survey follows those that change the behaviour most: ";
    report.headline(outcome + followed + ".");
    List<Variable> tried = trials.stream().map(each -> each.choice.parameter).toList();
    List<Variable> changing = mattering.stream().map(Choice::parameter).toList();
    list("The behaviour changes along ", changing);
    list(
        "No change was seen along ",
        tried.stream().filter(each -> !changing.contains(each)).toList());
    list(
        "These were not tried: ",
        candidates.stream().filter(each -> !tried.contains(each)).toList());
  }

  private void list(String lead, List<Variable> parameters) {
    if (!parameters.isEmpty()) {
      report.add(
          Kind.FINDING,
          parameters.stream().map(Variable::name).collect(Collectors.joining(", ", lead, ".")));
    }
  }
}
