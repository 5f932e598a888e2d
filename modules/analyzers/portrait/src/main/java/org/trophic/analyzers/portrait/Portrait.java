package org.trophic.analyzers.portrait;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Window;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.observations.DataLayers;
import org.trophic.observations.DataSettings;
import org.trophic.observations.Dataset;
import org.trophic.orbits.RunSettings;

/** The geometry of a model's state space at one set of parameters. */
@ServiceProvider(service = Analyzer.class, position = 200)
public final class Portrait implements Analyzer<Portrait.Settings> {
  /** The options. */
  public record Settings(
      @Setting(label = "Window", help = "The region of state space that is drawn and searched.")
          Window window,
      @Setting(
              label = "Starts",
              help = "The initial state of an orbit. Repeat the option for more orbits.",
              range = "[0, 200]")
          List<Model> start,
      @Setting(
              label = "Sample orbits",
              help = "The largest number of orbits that are added to fill the picture.",
              range = "[0, 200]")
          OptionalInt orbits,
      @Setting(
              label = "States shown",
              help =
                  "The two or three states on the axes, such as x,z. By default, the first ones.")
          Optional<String> states,
      @Setting(label = "Run") RunSettings run,
      @Setting(label = "Data") DataSettings data) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("portrait", "Phase portrait", Settings.class)
        .supporting(Feature.DELAYS, Feature.FRACTIONAL_ORDER)
        .describedAs(
            "Orbits, nullclines, equilibria, separatrices and limit cycles, or a map's attractors.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    Optional<Dataset> data = Dataset.of(model, settings.data(), Optional.empty());
    Result result = draw(model, settings, context);
    if (data.isEmpty()) {
      return result;
    }
    Result drawn = DataLayers.over(result, data.get(), settings.window().toString().isEmpty());
    return !drawn.figures().isEmpty()
            && drawn.figures().getFirst().layers().stream()
                .anyMatch(layer -> layer.id().equals("data"))
        ? drawn
        : drawn.withWarnings(
            List.of(
                new Warning(
                    "data-not-drawn",
                    "The data are drawn only in a plane of two states that both have columns.")));
  }

  private static Result draw(Model given, Settings settings, Context context) {
    Model model = Orders.remembers(given, List.of()) ? given : Orders.ofOrderOne(given);
    var setup = new PortraitSetup(model, settings, context);
    Result result =
        model.kind() == ModelKind.MAP
            ? new MapPortrait(setup).result()
            : model.features().contains(Feature.DELAYS)
                ? new DelayPortrait(setup).result()
                : Orders.of(model).isEmpty()
                    ? new FlowPortrait(setup).result()
                    : new FractionalPortrait(setup).result();
    for (Warning gap : setup.gaps) {
      result = result.incomplete(gap);
    }
    return result
        .withFindings(setup.window.findings(model))
        .withWarnings(setup.window.warnings(model))
        .withSettings(Options.none().with("window", setup.window.asWindow(model).toString()));
  }
}
