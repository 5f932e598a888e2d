package org.trophic.analyzers.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.trophic.analyzers.survey.ParameterSection.Stretch;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.export.ReportOutline.Kind;
import org.trophic.numerics.Words;

/**
 * The figures that follow from the parameter sections: a portrait of each regime, and the most
 * informative parameter plane.
 */
record SurveyFigures(Model model, SurveyReport report, List<ParameterSection> parameterSections) {
  private static final int MOST_PORTRAITS = 7;
  private static final int MOST_PROBED = 8;

  void portraits() {
    report.begin("Portraits");
    portrait("At the given values", "given", Options.none());
    record Chosen(String parameter, Stretch stretch) {}
    var all = new ArrayList<Chosen>();
    parameterSections.forEach(parameterSection ->
        parameterSection
            .stretches()
            .forEach(stretch -> all.add(new Chosen(parameterSection.parameter(), stretch))));
    var seen = new HashSet<>(List.of("diverged"));
    all.stream()
        .sorted(Comparator.comparingDouble(each -> -each.stretch.fraction()))
        .filter(each -> seen.add(each.stretch.regime()))
        .limit(MOST_PORTRAITS)
        .sorted(Comparator.comparingInt(all::indexOf))
        .forEachOrdered(each -> {
          String at = each.parameter + " = " + Words.number(each.stretch.middle());
          portrait(
              "At " + at + ": " + each.stretch.regime(),
              each.parameter,
              Options.none().with("set", each.parameter + "=" + each.stretch.middle()));
        });
  }

  private void portrait(String title, String tag, Options options) {
    report
        .run("portrait", options)
        .ifPresent(result -> {
          result.figures().stream().limit(1).forEach(figure -> report.show(figure, tag, title));
          report.keep(result.tables(), tag, _ -> false);
        });
  }

  void chart() {
    if (parameterSections.isEmpty() || model.parameters().size() < 2) {
      return;
    }
    report.begin("The parameter plane");
    var ranked = new ArrayList<>(parameterSections);
    ranked.sort(Comparator.comparingLong(parameterSection -> -parameterSection.interest()));
    if (ranked.size() == 1) {
      model.parameters().stream()
          .filter(each ->
              !each.name().equals(ranked.getFirst().parameter())
                  && (each.range().isPresent() || model.value(each.name()) != 0))
          .limit(MOST_PROBED)
          .map(this::probed)
          .max(Comparator.comparingLong(ParameterSection::interest))
          .ifPresent(ranked::add);
    }
    if (ranked.size() < 2) {
      report.add(Kind.TEXT, "No second parameter has a range, or a value to take one from.");
      return;
    }
    report.add(
        Kind.TEXT,
        "The behaviour changes most along "
            + ranked.get(0).parameter()
            + " and "
            + ranked.get(1).parameter()
            + ".");
    Options options = Options.none();
    for (ParameterSection parameterSection : ranked.subList(0, 2)) {
      options =
          options.with(
              "vary",
              Sweep.over(
                      parameterSection.parameter(),
                      parameterSection.range(),
                      model.kind() == ModelKind.MAP
                          ? 161
                          : Rates.meanField(model).features().isEmpty() ? 101 : 41)
                  .toString());
    }
    report.run("chart", options).ifPresent(result -> report.show(result, "chart", List.of(), 2));
  }

  /**
   * Takes a quick look along a parameter, by default from half its value to one and a half times.
   */
  private ParameterSection probed(Variable parameter) {
    String name = parameter.name();
    double value = model.value(name);
    Range range =
        parameter
            .range()
            .orElseGet(() -> new Range(value - Math.abs(value) / 2, value + Math.abs(value) / 2));
    Options vary = Options.none().with("vary", Sweep.over(name, range, 24).toString());
    return new ParameterSection(
        name,
        range,
        0,
        report
            .probe("orbit", model, vary)
            .map(result -> ParameterSection.stretches(model, name, result.table("regimes")))
            .orElse(List.of()));
  }
}
