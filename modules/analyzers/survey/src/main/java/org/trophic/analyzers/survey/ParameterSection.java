package org.trophic.analyzers.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.numerics.Words;

/**
 * What happens along one parameter.
 *
 * @param stretches the runs of one regime in its orbit diagram, in order
 */
record ParameterSection(String parameter, Range range, int bifurcations, List<Stretch> stretches) {
  private static final int LONGEST_NAMED_PERIOD = 8;

  /** Neighbouring values with one regime, which make up some fraction of the range. */
  record Stretch(String regime, double from, double to, double middle, double fraction) {}

  /** Writes the section of a parameter. */
  static ParameterSection along(Variable parameter, Range range, Model model, SurveyReport report) {
    String name = parameter.name();
    report.begin("Along " + name + (parameter.label().isEmpty() ? "" : ", " + parameter.label()));
    boolean isMap = model.kind() == ModelKind.MAP;
    Options followed =
        Options.none()
            .with("vary", Sweep.over(name, range).toString())
            .with("cycles", String.valueOf(Orders.of(model).isEmpty()));
    Optional<Result> continued =
        report.run("continue", isMap ? followed.with("max-period", 8) : followed);
    Options vary =
        Options.none().with("vary", Sweep.over(name, range, isMap ? 600 : 128).toString());
    Optional<Result> orbit = report.run("orbit", vary);
    Optional<Result> exponents =
        report.takes("lyapunov")
            ? report.run("lyapunov", vary.with("exponents", 1))
            : Optional.empty();
    continued.ifPresent(result ->
        BifurcationSentences.of(model, name, result.table("points")).forEach(report::headline));
    var results = new ArrayList<Result>();
    List.of(continued, orbit, exponents).forEach(each -> each.ifPresent(results::add));
    results.forEach(report::addFindings);
    for (Result result : results) {
      int shown = continued.equals(Optional.of(result)) ? 2 : 1;
      result.figures().stream()
          .limit(shown)
          .forEach(figure -> report.show(figure, name, figure.title()));
    }
    results.forEach(result ->
        report.keep(
            result.tables(), name, table -> table.name().equals("points") && table.size() > 0));
    List<Stretch> stretches =
        orbit.map(result -> stretches(model, name, result.table("regimes"))).orElse(List.of());
    List<Stretch> chaos =
        stretches.stream().filter(stretch -> stretch.regime.startsWith("chaotic")).toList();
    if (!chaos.isEmpty()) {
      report.headline(
          "From the start values the orbit is chaotic on %s of the range of %s, first at %s = %s."
              .formatted(
                  Words.percent(chaos.stream().mapToDouble(Stretch::fraction).sum()),
                  name,
                  name,
                  Words.number(chaos.getFirst().from)));
      double deepest =
          chaos.stream().max(Comparator.comparingDouble(Stretch::fraction)).orElseThrow().middle;
      UnderlyingFlow.check(model.with(name, deepest), name, report);
    }
    return new ParameterSection(
        name, range, continued.map(result -> result.table("points").size()).orElse(0), stretches);
  }

  static List<Stretch> stretches(Model model, String name, Table regimes) {
    List<String> words =
        IntStream.range(0, regimes.size()).mapToObj(row -> regime(model, regimes, row)).toList();
    double[] values = regimes.variable(name).toArray();
    var stretches = new ArrayList<Stretch>();
    for (int first = 0, end = 0; first < values.length; first = end) {
      while (end < values.length && words.get(end).equals(words.get(first))) {
        end++;
      }
      if (!words.get(first).startsWith("undecided")) {
        stretches.add(
            new Stretch(
                words.get(first),
                values[first],
                values[end - 1],
                values[(first + end - 1) / 2],
                (end - first) / (double) values.length));
      }
    }
    return stretches;
  }

  private static String regime(Model model, Table regimes, int row) {
    String regime = regimes.column("regime").text(row);
    double period = regimes.column("period").number(row);
    String lost = regimes.column("extinct").text(row);
    if (regime.equals("periodic") && model.kind() == ModelKind.MAP) {
      regime = period <= LONGEST_NAMED_PERIOD ? "period " + (int) period : "a long period";
    }
    if (regime.equals("fixed")) {
      regime = model.kind() == ModelKind.MAP ? "fixed point" : "equilibrium";
    }
    return regime + (lost.isEmpty() ? "" : " with " + lost.replace(" ", " and ") + " extinct");
  }

  /** Returns a score for how much the behaviour changes along the parameter. */
  long interest() {
    return bifurcations + 3 * stretches.stream().map(Stretch::regime).distinct().count();
  }
}
