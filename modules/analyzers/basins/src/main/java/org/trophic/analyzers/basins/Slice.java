package org.trophic.analyzers.basins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.orbits.Launch;
import org.trophic.orbits.sweeps.ParameterGrid;

/**
 * The cells that orbits start from: a line or a plane through the start values.
 *
 * @param states the one or two states that span it; the first runs fastest
 * @param window a range for every state
 * @param levels where the cells must lie, if the model conserves totals
 */
record Slice(Model model, int[] states, List<Range> window, int side, Optional<Levels> levels) {
  /**
   * Returns the states that the user named, or else the first two, except any that the conserved
   * totals fix.
   */
  static int[] states(Model model, Optional<String> named, Optional<Levels> levels) {
    int[] wanted =
        named.isEmpty()
            ? IntStream.range(0, model.states().size()).toArray()
            : named(model, named.get());
    int[] states =
        levels
            .map(each -> each.free(wanted))
            .orElse(Arrays.copyOf(wanted, Math.min(2, wanted.length)));
    if (states.length == 0) {
      throw new InputException(
          "The conserved totals fix "
              + named.orElse("every state")
              + ". Choose other states with --slice.");
    }
    return states;
  }

  private static int[] named(Model model, String named) {
    int[] states =
        Arrays.stream(named.split(",", -1))
            .map(String::strip)
            .mapToInt(model::stateIndex)
            .toArray();
    if (states.length > 2 || IntStream.of(states).distinct().count() < states.length) {
      throw new InputException(
          "--slice takes one state, or two different states, but was given " + named + ".");
    }
    return states;
  }

  /** Reads a window from the first numbers of an array: see {@link #ends}. */
  static List<Range> ranges(double[] ends, int count) {
    return IntStream.range(0, count / 2)
        .mapToObj(i -> new Range(ends[2 * i], ends[2 * i + 1]))
        .toList();
  }

  /** Returns the window as plain numbers. */
  double[] ends() {
    return window.stream()
        .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
        .toArray();
  }

  /** Returns the width of each state's range: the unit of distances. */
  double[] widths() {
    return window.stream().mapToDouble(Range::width).toArray();
  }

  /** Tells whether one of some species is absent from every cell. */
  boolean lacksAnyOf(boolean[] species) {
    double[] first = start(0);
    double[] last = start(size() - 1);
    return IntStream.range(0, first.length)
        .anyMatch(i ->
            species[i]
                && first[i] == 0
                && last[i] == 0
                && IntStream.of(states).noneMatch(own -> own == i));
  }

  int size() {
    return states.length == 1 ? side : side * side;
  }

  /** Returns the centres of some cells along one axis. */
  double[] centres(int axis, int[] indices) {
    return IntStream.of(indices).mapToDouble(k -> centre(axis, k)).toArray();
  }

  private double centre(int axis, int index) {
    return window.get(states[axis]).at((index + 0.5) / side);
  }

  /**
   * Returns the initial state of an orbit, numbered by cell and then by the value of the parameter.
   */
  double[] start(int orbit) {
    double[] centre = centre(orbit % size());
    return levels.isEmpty() ? centre : section(orbit).completed(centre);
  }

  /** Tells whether an orbit's cell is admissible: it is not if it exceeds a conserved total. */
  boolean admits(int orbit) {
    return levels.isEmpty() || section(orbit).leavesPositive(start(orbit), window);
  }

  /** Returns how many cells are admissible, at one value of the parameter. */
  int admitted(int value) {
    return levels.isEmpty()
        ? size()
        : (int) IntStream.range(value * size(), (value + 1) * size()).filter(this::admits).count();
  }

  private LevelSection section(int orbit) {
    return levels.orElseThrow().section(orbit / size(), states);
  }

  int totalCount() {
    return levels.map(each -> each.totals().count()).orElse(0);
  }

  private double[] centre(int cell) {
    double[] start = model.start();
    for (int axis = 0; axis < states.length; axis++) {
      start[states[axis]] = centre(axis, axis == 0 ? cell % side : cell / side);
    }
    return start;
  }

  /** Returns the launch of an orbit. */
  Launch launch(ParameterGrid values, int orbit) {
    return new Launch(values.parameters(orbit / size()), start(orbit), orbit);
  }
}
