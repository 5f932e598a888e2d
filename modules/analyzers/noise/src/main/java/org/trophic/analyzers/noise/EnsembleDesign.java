package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.analyzers.noise.NoiseAnalyzer.Settings;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.orbits.Launch;
import org.trophic.orbits.NoiseSwitch;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Which paths are taken, and which variables are measured. Paths are numbered cell after cell. */
final class EnsembleDesign {
  private static final long MOST_ROWS = 2_000_000;
  private static final long MOST_PATHS = 10_000_000_000L;

  /**
   * A state that is not a lag, or an output.
   *
   * @param source its number among the states and then the outputs
   */
  record Measured(String name, int source, Axis axis) {}

  final Model model;
  final Settings settings;
  final ParameterGrid grid;
  final List<Measured> variables = new ArrayList<>();

  /** The paths of each cell. */
  final int paths;

  EnsembleDesign(Model model, Settings settings, Context context) {
    this.model = model;
    this.settings = settings;
    List<Variable> states = model.states();
    for (int i = 0; i < states.size(); i++) {
      if (!states.get(i).isLag()) {
        variables.add(new Measured(states.get(i).name(), i, Axis.state(states.get(i))));
      }
    }
    for (int k = 0; k < model.outputs().size(); k++) {
      String name = model.outputs().get(k).name();
      variables.add(new Measured(name, states.size() + k, Axis.of(Axis.Role.QUANTITY, name, "")));
    }
    if (settings.pool() && settings.vary().isEmpty()) {
      throw new InputException("--pool takes one sample over varied values, so it needs a --vary.");
    }
    boolean plane = settings.vary().size() == 2;
    long rowsPerCell = settings.pool() ? 2 : (long) size() * Math.max(settings.bins(), size());
    grid =
        new ParameterGrid(
            model,
            context.isDraft()
                ? ParameterGrid.thinned(settings.vary(), plane ? 5 : 17)
                : settings.vary(),
            plane ? 17 : 65,
            Math.max(1, MOST_ROWS / rowsPerCell));
    int wanted = settings.paths().orElse(grid.size() == 1 ? 256 : 32);
    paths = context.isDraft() ? Math.min(wanted, grid.size() == 1 ? 64 : 4) : wanted;
    if (allPaths() > MOST_PATHS) {
      throw new InputException(
          ("That makes %s paths in all, but this analysis takes at most %s. Use fewer"
                  + " --paths or fewer parameter values.")
              .formatted(allPaths(), MOST_PATHS));
    }
  }

  /** Returns how many variables are measured. */
  int size() {
    return variables.size();
  }

  /** Returns a variable's histogram in a sample. */
  Distribution.Histogram histogram(Sample sample, int variable) {
    Distribution distribution = sample.distribution(variable);
    return isCount(variable)
        ? distribution.wholeHistogram(settings.bins())
        : distribution.histogram(settings.bins());
  }

  /** Returns a variable's quantile in a sample, which for a count is a whole number. */
  double quantile(Sample sample, int variable, double fraction) {
    double value = sample.distribution(variable).quantile(fraction).value();
    return isCount(variable) ? Math.rint(value) : value;
  }

  private boolean isCount(int variable) {
    return Rates.of(model).isCount(variables.get(variable).source());
  }

  long allPaths() {
    return (long) paths * grid.size();
  }

  boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  /** Tells whether the result is one sample, and not one for each of several cells. */
  boolean isOneSample() {
    return settings.pool() || grid.size() == 1;
  }

  boolean hasNoise() {
    var noise = new NoiseSwitch(model);
    return IntStream.range(0, grid.size()).anyMatch(cell -> noise.isOn(grid.parameters(cell)));
  }

  /** Returns the launch of a cell's first path. */
  Launch launch(int cell) {
    return new Launch(grid.parameters(cell), model.start(), (long) cell * paths);
  }
}
