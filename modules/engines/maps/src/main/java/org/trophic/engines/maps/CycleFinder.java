package org.trophic.engines.maps;

import java.util.Arrays;
import java.util.Optional;
import org.trophic.engines.maps.WatchRows.Return;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * Finds the cycle that an orbit is settling on, long before the orbit gets there.
 *
 * <p>Method: Newton's method refines a close return to a cycle, which is reduced to its least
 * period. The cycle counts only if it is stable, and if the orbit is so near that the linearisation
 * predicts its next two periods to a fraction of the contraction. So an orbit that alternates as it
 * converges is not given period 2, and a saddle that it passes slowly is not mistaken for its
 * limit.
 */
final class CycleFinder {
  private static final int SHORT_PERIOD = 16;
  private static final double NEAR_IF_SHORT = 1e-3;
  private static final double NEAR_IF_LONG = 1e-7;
  private static final int MOST_ITERATIONS = 12;
  private static final double CONVERGED = 1e-14;
  private static final double ROUNDING_FLOOR = 1e-10;
  private static final double SAME_POINT = 1e-8;
  private static final double REPEATS = 1e-12;
  private static final double NEUTRAL = 1e-9;

  /** A state this small, relative to its scale, counts as zero. */
  private static final double ZERO = 1e-14;

  /**
   * A cycle at its least period.
   *
   * @param repels true where rounding, a clamp or the start put the orbit exactly on a repeller
   */
  record Cycle(Monodromy turn, boolean repels) {
    int period() {
      return turn.steps();
    }
  }

  private final PointMap map;
  private final double[] scales;

  CycleFinder(PointMap map, double[] scales) {
    this.map = map;
    this.scales = scales;
  }

  /** Tells whether a return is close enough to be worth refining. */
  static boolean isNear(Return closest) {
    return closest.steps() > 0
        && closest.distance() < (closest.steps() <= SHORT_PERIOD ? NEAR_IF_SHORT : NEAR_IF_LONG);
  }

  /**
   * Returns the cycle that an autonomous map's orbit tends to.
   *
   * @param absent the states that have been zero from the start, whose growth rates do not matter
   */
  Optional<Cycle> find(double[] state, Return closest, boolean[] absent) {
    double[] sizes = sizes(state);
    if (closest.steps() > 1
        && Vectors.distance(map.image(state, 0), state, sizes) < NEAR_IF_SHORT) {
      Optional<Cycle> fixed = find(state, 1, absent, sizes);
      if (fixed.isPresent()) {
        return fixed;
      }
    }
    return isNear(closest) ? find(state, (int) closest.steps(), absent, sizes) : Optional.empty();
  }

  private Optional<Cycle> find(double[] state, int period, boolean[] absent, double[] sizes) {
    Monodromy first = Monodromy.along(map, state, period);
    double radius = first.radius(absent);
    // Newton's method cannot refine a neutral cycle, and must not lead an orbit to a repeller.
    if (!(radius < 1 - NEUTRAL)) {
      boolean neutral = radius <= 1 + NEUTRAL;
      boolean repeats =
          neutral
              ? returnsAfter(first.points(), period, REPEATS)
              : Arrays.equals(first.end(), state);
      return repeats ? Optional.of(new Cycle(leastPeriod(first), !neutral)) : Optional.empty();
    }
    return refined(first, absent, sizes)
        .map(this::leastPeriod)
        .filter(turn -> attracts(turn, state, absent, sizes))
        .map(turn -> new Cycle(turn, false));
  }

  private Optional<Monodromy> refined(Monodromy first, boolean[] absent, double[] sizes) {
    Monodromy turn = first;
    double previous = 100 * NEAR_IF_SHORT;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] residual = Vectors.minus(turn.start(), turn.end());
      if (Vectors.largest(residual) == 0) {
        return Optional.of(turn);
      }
      double[] change = LinearSolver.of(Matrices.shifted(turn.matrix(absent), 1)).solve(residual);
      double[] next = Vectors.plus(turn.start(), 1, change);
      double length = Vectors.distance(next, turn.start(), sizes);
      if (length < CONVERGED || !(length < previous)) {
        return length < ROUNDING_FLOOR ? Optional.of(withExactZeros(turn)) : Optional.empty();
      }
      previous = length;
      turn = Monodromy.along(map, next, turn.steps());
    }
    return Optional.empty();
  }

  /**
   * Sets to zero the states that differ from zero only by rounding, if the map then keeps them
   * there.
   */
  private Monodromy withExactZeros(Monodromy turn) {
    double[] cleaned = turn.start().clone();
    double[] largest = largest(turn.points());
    for (int i = 0; i < cleaned.length; i++) {
      cleaned[i] = largest[i] < 10 * ZERO * scales[i] ? 0 : cleaned[i];
    }
    if (Arrays.equals(cleaned, turn.start())) {
      return turn;
    }
    Monodromy exact = Monodromy.along(map, cleaned, turn.steps());
    for (int i = 0; i < cleaned.length; i++) {
      if (cleaned[i] == 0 && exact.end()[i] != 0) {
        return turn;
      }
    }
    return exact;
  }

  private Monodromy leastPeriod(Monodromy turn) {
    for (int period = 1; period < turn.steps(); period++) {
      if (turn.steps() % period == 0 && returnsAfter(turn.points(), period, SAME_POINT)) {
        return Monodromy.along(map, turn.start(), period);
      }
    }
    return turn;
  }

  /** Tells whether each state is back after some steps, to a fraction of its own largest value. */
  boolean returnsAfter(double[][] points, int steps, double fraction) {
    double[] largest = largest(points);
    for (int i = 0; i < largest.length; i++) {
      if (!(Math.abs(points[steps][i] - points[0][i])
          <= fraction * largest[i] + ZERO * scales[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean attracts(Monodromy turn, double[] state, boolean[] absent, double[] sizes) {
    double radius = turn.radius(absent);
    double gap = Vectors.distance(state, turn.start(), sizes);
    if (!(radius < 1) || gap < ROUNDING_FLOOR) {
      return radius < 1;
    }
    // Two periods are checked, because near a flip the quadratic terms of one period cancel in the
    // next.
    double[] reached = state;
    for (int k = 0; k < 2 * turn.steps(); k++) {
      reached = map.image(reached, 0);
    }
    double[][] matrix = turn.matrix(absent);
    double[] offset = Vectors.minus(state, turn.start());
    double[] predicted =
        Vectors.plus(turn.start(), 1, Matrices.times(matrix, Matrices.times(matrix, offset)));
    return Vectors.distance(reached, predicted, sizes) <= 0.1 * (1 - radius * radius) * gap;
  }

  private double[] sizes(double[] state) {
    var sizes = new double[state.length];
    Arrays.setAll(sizes, i -> Math.max(scales[i], Math.abs(state[i])));
    return sizes;
  }

  private static double[] largest(double[][] points) {
    var largest = new double[points[0].length];
    for (double[] point : points) {
      for (int i = 0; i < largest.length; i++) {
        largest[i] = Math.max(largest[i], Math.abs(point[i]));
      }
    }
    return largest;
  }
}
