package org.trophic.analyzers.trajectory;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.observations.DataLayers;
import org.trophic.observations.Dataset;
import org.trophic.orbits.RunSettings;
import org.trophic.quantities.Quantity;

/** Draws a table's observations over an orbit. */
record DataOverlay(Model model, Dataset data) {
  /** Lets the run last as long as the data, and gives each observed expression a figure. */
  Trajectory.Settings adapted(Trajectory.Settings settings) {
    if (settings.stepTime().isPresent() && model.features().contains(Feature.INPUTS)) {
      throw new InputException(
          "--step-time cannot be used with inputs, whose times are steps. Use --time-unit.");
    }
    boolean showsState = data.observed().stream().anyMatch(each -> stateOf(each) >= 0);
    List<String> outputs = model.outputs().stream().map(Term::name).toList();
    List<String> quantities =
        Stream.concat(
                settings.quantity().stream(),
                data.observed().stream()
                    .filter(
                        each -> stateOf(each) < 0 && !(showsState && outputs.contains(each.name())))
                    .map(Quantity::name))
            .toList();
    RunSettings run =
        settings.stepTime().isEmpty() ? data.covered(settings.run(), model.kind()) : settings.run();
    return new Trajectory.Settings(
        settings.vary(),
        quantities,
        settings.every(),
        settings.stepTime(),
        settings.time(),
        run,
        settings.data());
  }

  private int stateOf(Quantity quantity) {
    return model.states().stream().map(Variable::name).toList().indexOf(quantity.name());
  }

  Result drawn(Result result) {
    return DataLayers.replaced(DataLayers.over(result, data, false), this::together);
  }

  /** In the figure of all the states, each one's points take the colour of its line. */
  private Figure together(Figure figure) {
    if (!figure.name().equals("series") || figure.y().role() == Axis.Role.STATE) {
      return figure;
    }
    return DataLayers.withLayers(
        figure,
        data.treatments().getFirst().series().stream()
            .filter(series -> stateOf(series.quantity()) >= 0)
            .map(series -> DataLayers.points(series, stateOf(series.quantity()), ""))
            .toList());
  }
}
