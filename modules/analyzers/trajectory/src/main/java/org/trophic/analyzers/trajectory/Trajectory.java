package org.trophic.analyzers.trajectory;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.observations.DataSettings;
import org.trophic.observations.Dataset;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.Trace;
import org.trophic.quantities.Quantities;
import org.trophic.quantities.QuantitySettings;
import org.trophic.text.NumberText;

/** One orbit from the start values: its states and outputs over time, and its power spectrum. */
@ServiceProvider(service = Analyzer.class, position = 100)
public final class Trajectory implements Analyzer<Trajectory.Settings> {
  /** The options. */
  public record Settings(
      @Setting(
              label = "Vary",
              help = "Draws an orbit for each of a few values of one or two parameters.",
              range = "[0, 2]")
          List<Sweep> vary,
      @Setting(
              label = "Quantity",
              help = "An expression to tabulate and draw like an output, such as total=x+y.",
              range = "[0, 12]")
          List<String> quantity,
      @Setting(
              label = "Output every",
              help = "The time between two rows.",
              range = "(0, 1e15]",
              kinds = ModelKind.FLOW)
          OptionalDouble every,
      @Setting(
              name = "step-time",
              label = "Time of a step",
              help =
                  "The parameter or number that says how long a step lasts. The series is then drawn against time.",
              kinds = ModelKind.MAP)
          Optional<String> stepTime,
      @Setting(
              label = "Time",
              help =
                  "The length of the run as a time, for a map with a --step-time when --steps is"
                      + " not given. The transient is then a time too.",
              range = "(0, 1e15]",
              kinds = ModelKind.MAP)
          OptionalDouble time,
      @Setting(label = "Run") RunSettings run,
      @Setting(label = "Data") DataSettings data) {
    /** Refuses a time that cannot be counted in steps. */
    public Settings {
      if (time.isPresent() && stepTime.isEmpty()) {
        throw new InputException(
            "--time is for flows, and for a map that has a --step-time. Give --steps.");
      }
    }
  }

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("trajectory", "Time series", Settings.class)
        .supporting(Dataset.withInputs(OrbitEngines.featuresBut()))
        .describedAs("One orbit from the start values, and its power spectrum.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    Optional<Dataset> data = Dataset.of(model, settings.data(), Optional.empty());
    if (data.isEmpty()) {
      return follow(model, settings, context);
    }
    var overlay = new DataOverlay(model, data.get());
    return overlay.drawn(
        follow(Dataset.driven(model, settings.data()), overlay.adapted(settings), context));
  }

  private static Result follow(Model model, Settings settings, Context context) {
    Quantities quantities =
        Quantities.of(
            model, new QuantitySettings(settings.quantity(), Optional.empty(), List.of()));
    if (!settings.vary().isEmpty()) {
      return new VariedTrajectories(model, settings, quantities, context).result();
    }
    var orbit = RecordedOrbit.of(model, settings, quantities, OptionalDouble.empty(), context);
    Trace trace = orbit.trace();
    Result result =
        Result.of(Table.of("trajectory", orbit.columns()))
            .withFigures(new TrajectoryFigures(orbit, quantities).all())
            .withFindings(orbit.ending().stream().toList())
            .withFindings(trace.findings())
            .withFindings(ConservedTotals.of(model).findings())
            .withWarnings(orbit.warnings())
            .withSettings(trace.chosen());
    result = withErrors(result, model, trace).withFindings(Orders.noCycles(model, List.of()));
    result = PowerSpectrum.addTo(result, model, trace, orbit.stepTimes());
    return trace.stop().isPresent() ? result.cutShort(trace.stop().get()) : result;
  }

  private static Result withErrors(Result result, Model model, Trace trace) {
    double[] errors = trace.errors();
    TableBuilder table = Table.builder("accuracy").texts("variable").numbers("error");
    for (int i = 0; i < errors.length; i++) {
      table.row().set("variable", model.states().get(i).name()).set("error", errors[i]);
    }
    return errors.length == 0
        ? result
        : result
            .withTables(List.of(table.build()))
            .withFindings(
                List.of(
                    "The error of any state in any row is estimated at %s or less."
                        .formatted(NumberText.BRIEF.rounded(Vectors.largest(errors), 2))));
  }
}
