package org.trophic.engines.cycles;

import static org.trophic.engines.cycles.CollocationScheme.GAUSS;
import static org.trophic.engines.cycles.CollocationScheme.NODES;

import java.util.Arrays;
import org.trophic.numerics.Vectors;

/** A closed curve in state space, with a period and the values of the varied parameters. */
@SuppressWarnings("ArrayRecordComponent")
record DiscretisedCycle(CollocationLayout grid, double[] values) {
  /** The weights in arclength of one scale of a state, and of the whole range of a parameter. */
  private static final double STATE_WEIGHT = 2;

  private static final double PARAMETER_WEIGHT = 4;

  CycleCoordinates coordinates() {
    return grid.coordinates;
  }

  CycleProblem problem() {
    return grid.coordinates.problem;
  }

  double logPeriod() {
    return values[grid.periodAt];
  }

  double period() {
    return StrictMath.exp(logPeriod());
  }

  /**
   * Returns each varied parameter's coordinate: on an ordinary range, its fraction of the range.
   */
  double[] fractions() {
    return Arrays.copyOfRange(values, grid.periodAt + 1, grid.length);
  }

  /** Returns the values of all the model's parameters. */
  double[] parameters() {
    return problem().parameters(fractions());
  }

  PhaseTimes phaseTimes() {
    return new PhaseTimes(grid, period(), fractions());
  }

  double[] at(double phase) {
    return grid.at(values, phase);
  }

  /** Returns all the states at a phase, in the model's units. */
  double[] state(double phase) {
    return coordinates().decode(at(phase), parameters());
  }

  DiscretisedCycle plus(double factor, double[] direction) {
    return new DiscretisedCycle(grid, Vectors.plus(values, factor, direction));
  }

  DiscretisedCycle on(CollocationLayout other) {
    return new DiscretisedCycle(other, grid.carry(values, other));
  }

  /** Returns this curve traversed backward. */
  DiscretisedCycle reversed() {
    CollocationLayout mirrored = grid.mirrored();
    return new DiscretisedCycle(
        mirrored, mirrored.sample(phase -> at(1 - phase), grid.scalars(values)));
  }

  /** Tells whether a cycle of half this period would fit the forcing, if there is any. */
  boolean canHalve() {
    return !problem().forced || grid.forcingPeriods % 2 == 0;
  }

  /** Returns this cycle traversed twice. */
  DiscretisedCycle twice() {
    CollocationLayout doubled = grid.doubled();
    double[] scalars = grid.scalars(values);
    scalars[0] += StrictMath.log(2);
    return new DiscretisedCycle(doubled, doubled.sample(phase -> at(2 * phase), scalars));
  }

  /** Returns the difference between the greatest and least value of each coordinate at a node. */
  double[] spans() {
    int size = grid.coordinates.size;
    double[] low = Arrays.copyOf(values, size);
    double[] high = low.clone();
    for (int at = 0; at < grid.periodAt; at += size) {
      for (int i = 0; i < size; i++) {
        low[i] = values[at + i] < low[i] ? values[at + i] : low[i];
        high[i] = values[at + i] > high[i] ? values[at + i] : high[i];
      }
    }
    return Vectors.minus(high, low);
  }

  /**
   * Returns the weight of each unknown's square in the square of an arclength. A logarithm counts
   * as its population does while that is large, and by its own relative change once it is tiny.
   */
  double[] metric() {
    CycleCoordinates coordinates = grid.coordinates;
    var metric = new double[grid.length];
    for (int j = 0; j < grid.intervals; j++) {
      for (int node = 1; node < NODES; node++) {
        int offset = grid.offset(j, node);
        for (int i = 0; i < coordinates.size; i++) {
          double value = values[offset + i];
          double weight =
              coordinates.isLogarithmic(i)
                  ? StrictMath.exp(Math.min(value, 0)) + 0.15 / (1 + Math.abs(value) / 4)
                  : 1 / Math.max(1, Math.abs(value));
          metric[offset + i] = grid.weight(j, node) * square(STATE_WEIGHT * weight);
        }
      }
    }
    Arrays.fill(metric, grid.periodAt, grid.length, square(PARAMETER_WEIGHT));
    metric[grid.periodAt] = 1;
    return metric;
  }

  /** Returns the change of each unknown as the cycle shifts in phase. */
  double[] slide() {
    var slide = new double[grid.length];
    for (int j = 0; j < grid.intervals; j++) {
      for (int node = 0; node < NODES; node++) {
        double[] rise = grid.combined(values, j, GAUSS.derivatives[node]);
        for (int i = 0; i < rise.length; i++) {
          slide[grid.offset(j, node) + i] = rise[i] / grid.width(j);
        }
      }
    }
    return slide;
  }

  private static double square(double value) {
    return value * value;
  }
}
