package org.trophic.workbench.plots.run;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.jobs.Request;
import org.trophic.settings.ModelValues;
import org.trophic.settings.OptionSpec;
import org.trophic.settings.ParameterRanges;
import org.trophic.settings.Schema;
import org.trophic.settings.SweepOptions;
import org.trophic.workbench.shell.Framing;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

/** Makes a window's options fit a model that they were not written for. */
public final class OptionFitting {
  private OptionFitting() {}

  /**
   * Returns options that the analyzer takes for this scenario, as far as they can be fixed: those
   * for the other kind of model are removed, and a sweep that is needed runs over a slider's range.
   * A window that follows also drops names that an edit has removed.
   */
  static Options fit(PlotSource source, Scenario scenario) {
    Model model = scenario.model();
    Options options = source.options();
    Schema<?> schema = Analyses.schema(source.analyzer()).orElse(null);
    if (schema == null || takes(source, model, options)) {
      return options;
    }
    Options own = options;
    for (OptionSpec spec : schema.options()) {
      if (!spec.kinds().contains(model.kind())) {
        own = own.without(spec.name());
      }
      if (schema.option(spec.name(), model.kind()).isEmpty()) {
        options = options.without(spec.name());
      }
    }
    // Both kinds may have an option of one name, which not every model of this kind can use.
    if (!takes(source, model, options) && takes(source, model, own)) {
      return own;
    }
    int given = options.get(SweepOptions.VARY).size();
    int needed =
        schema.option(SweepOptions.VARY, model.kind()).map(o -> (int) o.limits().lower()).orElse(0);
    boolean lost = source.pin().isEmpty() && Analyses.sweeps(model, options).size() < given;
    if (lost || (given == 0 && needed > 0)) {
      options =
          Analyses.replaced(options, SweepOptions.VARY, usual(scenario, Math.max(given, needed)));
    }
    if (source.pin().isEmpty() && !takes(source, model, options)) {
      Options bare = options.without(Zoom.WINDOW).without(ModelValues.START);
      return takes(source, model, bare) ? bare : options;
    }
    return options;
  }

  private static boolean takes(PlotSource source, Model model, Options options) {
    return Analyses.bound(new Request(source.analyzer(), model, options)).isPresent();
  }

  /** Returns the sweeps of the parameters that are most worth varying. */
  public static List<String> usual(Scenario scenario, int count) {
    return ParameterRanges.byPreference(scenario.declared()).stream()
        .limit(count)
        .map(parameter -> overSlider(scenario, parameter))
        .toList();
  }

  /** Returns the sweep of a slider's range: only its name, where the model declares that range. */
  public static String overSlider(Scenario scenario, Variable parameter) {
    String name = parameter.name();
    SliderScale edited = scenario.scales().get(name);
    if (edited == null && parameter.range().isPresent()) {
      return name;
    }
    SliderScale scale =
        edited != null
            ? edited
            : SliderScale.ofParameter(parameter, scenario.declared().value(name));
    return Sweep.over(name, scale.range()).toString();
  }

  /**
   * Returns a window for another model: without the zoom, and without options that name parts of
   * the previous model.
   */
  public static PlotSpec carriedOver(PlotSpec spec, Scenario scenario) {
    var sources = new ArrayList<PlotSource>();
    for (PlotSource source : spec.sources()) {
      sources.add(
          source.pin().isPresent()
              ? source
              : DiagramOptions.withUsualCycles(
                  source.with(general(source, scenario)), scenario.model()));
    }
    Framing framing = Framing.WHOLE.withFigure(spec.framing().figure());
    return spec.withSources(sources)
        .withGrid(List.of())
        .with(spec.links().withEntry(""))
        .with(framing.withLegend(spec.framing().legend()));
  }

  private static Options general(PlotSource source, Scenario scenario) {
    Options options = source.options().without(ModelValues.SET).without(ModelValues.START);
    for (OptionSpec spec :
        Analyses.schema(source.analyzer()).map(Schema::options).orElse(List.of())) {
      if (spec.isRepeatable()
          || spec.type() == OptionSpec.Type.TEXT
          || spec.type() == OptionSpec.Type.DATA) {
        options = options.without(spec.name());
      }
    }
    int count = source.options().get(SweepOptions.VARY).size();
    return Analyses.replaced(options, SweepOptions.VARY, usual(scenario, count));
  }
}
