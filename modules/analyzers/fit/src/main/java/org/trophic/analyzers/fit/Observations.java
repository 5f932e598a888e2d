package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.language.WrittenStarts;
import org.trophic.numerics.Words;
import org.trophic.observations.Dataset;
import org.trophic.observations.Series;
import org.trophic.observations.Treatment;
import org.trophic.simulation.Simulator;
import org.trophic.text.NumberText;

/** Chooses the observations that count, and refuses those that the errors cannot have produced. */
final class Observations {
  private final Model model;
  private final Fit.Settings settings;
  private final Dataset data;

  /** For each treatment, the series that count. */
  final List<List<Series>> counted = new ArrayList<>();

  /** For each treatment, the species that it lacks. */
  final List<BitSet> absent = new ArrayList<>();

  /** The states that are set to their observations, in a fit one step ahead. */
  final BitSet reset = new BitSet();

  final List<String> findings = new ArrayList<>();

  Observations(Model model, Fit.Settings settings, Dataset data, Simulator simulator) {
    this.model = model;
    this.settings = settings;
    this.data = data;
    int[] resetting =
        IntStream.range(0, data.observed().size())
            .filter(j -> simulator.nudgedState(j).isPresent())
            .toArray();
    if (settings.oneStep()) {
      if (resetting.length == 0) {
        throw new InputException(
            "--one-step needs observations of a state, or of a multiple of one, from which to predict.");
      }
      Arrays.stream(resetting).forEach(j -> reset.set(simulator.nudgedState(j).orElseThrow()));
    }
    for (Treatment treatment : data.treatments()) {
      treatment.series().forEach(this::checkTimes);
      List<Series> series = withoutAbsent(treatment);
      if (settings.oneStep()) {
        List<Series> known =
            Arrays.stream(resetting).mapToObj(series::get).filter(each -> each.size() > 0).toList();
        known.forEach(this::checkSingle);
        series =
            series.stream()
                .map(each -> each.filtered(i -> isPredictable(each.times()[i], known)))
                .toList();
      }
      series.forEach(this::checkValues);
      counted.add(series);
    }
    if (settings.oneStep() && size() == 0) {
      throw new InputException(
          "--one-step needs observations at consecutive steps, and %s has none. If a step is longer than one unit of its times, give --time-unit."
              .formatted(data.file()));
    }
  }

  int size() {
    return counted.stream().flatMap(List::stream).mapToInt(Series::size).sum();
  }

  /** A species that is never seen, and cannot arise from zero, was not there. */
  private List<Series> withoutAbsent(Treatment treatment) {
    var lacking = new BitSet();
    var kept = new ArrayList<Series>();
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    for (Series series : treatment.series()) {
      int state = states.indexOf(series.quantity().expr());
      boolean lacks =
          state >= 0
              && series.size() > 0
              && Arrays.stream(series.values()).allMatch(value -> value == 0)
              && Graphs.substitute(
                      model.withoutNoise(model.equations()), Map.of(states.get(state), Expr.ZERO))
                  .get(state)
                  .is(0);
      if (lacks) {
        lacking.set(state);
        findings.add(
            "%s is always zero%s, so it starts at zero there, and those points do not count."
                .formatted(
                    series.name(),
                    treatment.name().isEmpty() ? " in the data" : " in " + treatment.name()));
      }
      kept.add(series.filtered(_ -> !lacks));
    }
    absent.add(lacking);
    return kept;
  }

  private boolean isPredictable(double time, List<Series> known) {
    for (Series series : known) {
      int needed =
          Graphs.nodes(List.of(series.quantity().expr())).stream()
              .filter(node -> model.states().stream().anyMatch(state -> state.expr().equals(node)))
              .mapToInt(node -> WrittenStarts.withLags(model, node.name()).length)
              .sum();
      for (int back = 1; back <= needed; back++) {
        if (Arrays.binarySearch(series.times(), time - back) < 0) {
          return false;
        }
      }
    }
    return !known.isEmpty();
  }

  private void checkSingle(Series series) {
    for (int i = 1; i < series.size(); i++) {
      if (series.times()[i] == series.times()[i - 1]) {
        throw fault(
            series,
            i,
            "another row has the same time. One step ahead, each series needs rows of its own: use --by or --where.");
      }
    }
  }

  private void checkTimes(Series series) {
    for (int i = 0; i < series.size() && model.kind() == ModelKind.MAP; i++) {
      double time = series.times()[i];
      if (time != Math.rint(time) || time > FitProblem.MOST_MAP_STEPS) {
        throw fault(
            series,
            i,
            "its time is %s steps after the origin, and a map needs a whole number up to %s. Give the length of a step with --time-unit."
                .formatted(Words.number(time), FitProblem.MOST_MAP_STEPS));
      }
    }
  }

  private void checkValues(Series series) {
    Errors errors = settings.error();
    for (int i = 0; i < series.size(); i++) {
      double value = series.values()[i];
      if (errors == Errors.LOGNORMAL && value <= 0) {
        throw fault(
            series,
            i,
            "%s is impossible under lognormal errors. Use --error normal, or poisson or negative-binomial for counts, or write NA."
                .formatted(value == 0 ? "a zero" : "the negative value " + Words.number(value)));
      }
      if (errors.countsIndividuals() && (value < 0 || value != Math.rint(value))) {
        throw fault(
            series,
            i,
            "%s is not a count, as %s errors need. Use --error normal or lognormal."
                .formatted(NumberText.WIDE.exact(value), errors.word()));
      }
    }
  }

  private InputException fault(Series series, int i, String cause) {
    return new InputException(
        "%s, row %s, column %s: %s"
            .formatted(data.file(), series.rows()[i], series.column(), cause));
  }
}
