package org.trophic.analyzers.lyapunov;

import java.util.List;
import java.util.OptionalInt;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.sweeps.OrbitSweep;
import org.trophic.orbits.sweeps.ParameterGrid;
import org.trophic.orbits.sweeps.StartSettings;

/** The Lyapunov exponents of an orbit, alone or along one or two parameters. */
@ServiceProvider(service = Analyzer.class, position = 500)
public final class Lyapunov implements Analyzer<Lyapunov.Settings> {
  /** The most numbers that the table holds. */
  private static final long MOST_NUMBERS = 100_000_000;

  /**
   * A delay gives infinitely many exponents, and the work grows with the square of their number.
   */
  private static final int MOST_WITH_DELAYS = 40;

  /** The options. */
  public record Settings(
      @Setting(label = "Vary", help = "The parameters to vary, if any.", range = "[0, 2]")
          List<Sweep> vary,
      @Setting(
              label = "Exponents",
              help =
                  "How many of the largest exponents to compute. By default all, or with delays, two more than there are states.",
              range = "[1, 1e6]")
          OptionalInt exponents,
      @Setting(label = "Starts") StartSettings starts,
      @Setting(label = "Run") RunSettings run) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("lyapunov", "Lyapunov exponents", Settings.class)
        .supporting(OrbitEngines.featuresBut(Feature.RATES, Feature.FRACTIONAL_ORDER))
        .describedAs("The Lyapunov spectrum with its errors, and the Kaplan-Yorke dimension.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    ParameterGrid grid = grid(model, settings, context);
    OrbitSweep sweep = sweep(model, settings, grid, context);
    var spectra = new SpectrumTable(model, grid, count(model, settings), sweep.totals().count());
    sweep.run((fate, cell) -> {
      spectra.add(fate, cell);
      if (cell % 128 == 127) {
        context.preview(spectra::result);
      }
    });
    return sweep.finish(spectra.result());
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    return sweep(model, settings, grid(model, settings, context), context).chunk(work, index);
  }

  private static int count(Model model, Settings settings) {
    int states = model.states().size();
    if (model.features().contains(Feature.DELAYS)) {
      if (settings.exponents().orElse(0) > MOST_WITH_DELAYS) {
        throw new InputException(
            "--exponents is %s, but at most %s are computed for a model with delays."
                .formatted(settings.exponents().getAsInt(), MOST_WITH_DELAYS));
      }
      return settings
          .exponents()
          .orElse(model.noises().isEmpty() ? Math.min(states + 2, MOST_WITH_DELAYS) : 1);
    }
    if (settings.exponents().orElse(0) > states) {
      throw new InputException(
          "--exponents is %s, but this model has only %s."
              .formatted(settings.exponents().getAsInt(), states));
    }
    return settings.exponents().orElse(states);
  }

  private static ParameterGrid grid(Model model, Settings settings, Context context) {
    boolean isMap = model.kind() == ModelKind.MAP;
    boolean plane = settings.vary().size() == 2;
    int count = plane ? (isMap ? 128 : 48) : (isMap ? 1000 : 256);
    List<Sweep> vary =
        context.isDraft()
            ? ParameterGrid.thinned(settings.vary(), plane ? count / 4 : isMap ? 512 : count / 4)
            : settings.vary();
    return new ParameterGrid(model, vary, count, MOST_NUMBERS / (2L * count(model, settings) + 4));
  }

  private static OrbitSweep sweep(
      Model model, Settings settings, ParameterGrid grid, Context context) {
    var effort = OrbitPlan.Effort.of(OrbitSweep.orbits(grid, settings.starts()), context.isDraft());
    OrbitPlan plan = OrbitPlan.of(settings.run(), effort).withExponents(count(model, settings));
    return new OrbitSweep(model, grid, settings.starts(), plan, context);
  }
}
