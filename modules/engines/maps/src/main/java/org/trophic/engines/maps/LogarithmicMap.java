package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.boundary.BoundaryLimits;
import org.trophic.orbits.AddedParameter;
import org.trophic.orbits.Launch;
import org.trophic.orbits.RewrittenModel;

/**
 * A map in coordinates that cannot underflow. A population that persists is replaced by its
 * logarithm, which changes no Lyapunov exponent. One that dies out or is absent is held at zero and
 * keeps only its linearisation, whose exponents are the rates of invasion.
 */
final class LogarithmicMap {
  /** Logarithms stop here, where adding a growth rate still changes them. */
  static final double FLOOR = -1e9;

  /** A state at its scale gets this coordinate, so that no common size is mistaken for zero. */
  private static final double AT_SCALE = -10;

  /**
   * The derivative of a root at zero is infinite, and must not meet the zero that it multiplies.
   */
  private static final double STEEPEST = 1e100;

  private static final Expr FIRST_STEP = Expr.variable("#firstStep");

  /** How a state is represented. */
  enum Coordinate {
    PLAIN,
    LOGARITHM,
    /**
     * It dies out. The equations see it at its last size, since ratios of such sizes may matter.
     */
    LOST,
    ABSENT
  }

  final List<Coordinate> coordinates;
  final Model model;
  final List<Expr> averages;

  /** What is added to a coordinate to give the logarithm of the state. */
  private final double[] offsets;

  private final double[] scales;

  /**
   * Rewrites a map.
   *
   * @param averaged terms whose means are wanted
   */
  LogarithmicMap(Model map, double[] scales, List<Expr> averaged, List<Coordinate> coordinates) {
    this.coordinates = coordinates;
    this.scales = scales;
    offsets = Arrays.stream(scales).map(scale -> StrictMath.log(scale) - AT_SCALE).toArray();
    List<Expr> states = MapKernel.exprs(map.states());
    var parameters = new ArrayList<>(map.parameters());
    var variables = new HashMap<Expr, ExtendedRange>();
    for (int i = 0; i < states.size(); i++) {
      parameters.add(new AddedParameter(offset(i)));
      variables.put(states.get(i), variable(states.get(i), i));
    }
    parameters.add(new AddedParameter(FIRST_STEP));
    variables.put(Expr.TIME, ExtendedRange.ordinary(Expr.TIME.plus(FIRST_STEP)));
    model =
        new RewrittenModel(map, ModelKind.MAP, equations(map, variables), map.noises(), parameters);
    averages = values(BoundaryLimits.removed(map, averaged), variables);
  }

  private static Expr offset(int state) {
    return Expr.variable("#offset" + state);
  }

  private ExtendedRange variable(Expr state, int index) {
    return switch (coordinates.get(index)) {
      case PLAIN -> ExtendedRange.ordinary(state);
      case LOGARITHM -> ExtendedRange.exp(state.plus(offset(index)));
      case LOST -> ExtendedRange.exp(offset(index));
      case ABSENT -> ExtendedRange.ordinary(Expr.ZERO);
    };
  }

  private static List<Expr> values(List<Expr> terms, Map<Expr, ExtendedRange> variables) {
    return ExtendedRange.of(terms, variables).stream().map(ExtendedRange::value).toList();
  }

  private List<Expr> equations(Model map, Map<Expr, ExtendedRange> variables) {
    List<Expr> written =
        BoundaryLimits.of(map).withoutCancellation(BoundaryLimits.removed(map, map.equations()));
    List<ExtendedRange> next = ExtendedRange.of(written, variables);
    List<Expr> heldAtZero =
        IntStream.range(0, next.size())
            .filter(this::isHeldAtZero)
            .mapToObj(i -> map.states().get(i).expr())
            .toList();
    return IntStream.range(0, next.size())
        .mapToObj(i ->
            switch (coordinates.get(i)) {
              case PLAIN -> next.get(i).value();
              case LOGARITHM -> logarithm(next.get(i), i);
              case LOST, ABSENT -> linearised(written.get(i), heldAtZero, variables);
            })
        .toList();
  }

  /** A state that turns zero or negative has no logarithm, and its coordinate is then NaN. */
  private static Expr logarithm(ExtendedRange next, int state) {
    Expr coordinate = next.log().minus(offset(state));
    Expr floor = Expr.constant(FLOOR);
    return Expr.of(
        Op.IF,
        Expr.of(Op.LESS, Expr.ZERO, next.mantissa()),
        Expr.of(Op.IF, Expr.of(Op.LESS, coordinate, floor), floor, coordinate),
        Expr.constant(Double.NaN));
  }

  private static Expr linearised(
      Expr equation, List<Expr> states, Map<Expr, ExtendedRange> variables) {
    List<Expr> derivatives = values(Graphs.jacobian(List.of(equation), states), variables);
    Expr sum = Expr.ZERO;
    for (int j = 0; j < states.size(); j++) {
      Expr bounded = Expr.of(Op.MIN, derivatives.get(j), Expr.constant(STEEPEST));
      sum = sum.plus(Expr.of(Op.MAX, bounded, Expr.constant(-STEEPEST)).times(states.get(j)));
    }
    return sum;
  }

  boolean isHeldAtZero(int state) {
    return coordinates.get(state) == Coordinate.LOST || coordinates.get(state) == Coordinate.ABSENT;
  }

  boolean isLogarithm(int state) {
    return coordinates.get(state) == Coordinate.LOGARITHM;
  }

  /** Returns the size of each coordinate. */
  double[] scales() {
    return IntStream.range(0, scales.length)
        .mapToDouble(i -> isLogarithm(i) ? 1 : scales[i])
        .toArray();
  }

  /** Returns a launch of the original map as one of this, for a map in which nothing is lost. */
  Launch launch(Launch launch) {
    double[] start = launch.start().clone();
    for (int i = 0; i < start.length; i++) {
      start[i] = isLogarithm(i) ? Math.max(FLOOR, StrictMath.log(start[i]) - offsets[i]) : start[i];
    }
    return resumed(launch, start, 0);
  }

  /**
   * Returns the launch that continues from some step.
   *
   * @param point the coordinates there, with a logarithm for each state that is lost
   */
  Launch resumed(Launch launch, double[] point, long step) {
    double[] start = point.clone();
    double[] added = offsets.clone();
    for (int i = 0; i < start.length; i++) {
      if (coordinates.get(i) == Coordinate.LOST) {
        added[i] += point[i];
        start[i] = 0;
      }
    }
    double[] parameters = Vectors.join(launch.parameters(), Vectors.join(added, (double) step));
    return new Launch(parameters, start, launch.path());
  }

  /** Returns a state's value, given its coordinate. A living population is never quite zero. */
  double value(int state, double coordinate) {
    return isLogarithm(state)
        ? Math.max(Double.MIN_VALUE, StrictMath.exp(coordinate + offsets[state]))
        : coordinate;
  }

  double[] values(double[] point) {
    return IntStream.range(0, point.length).mapToDouble(i -> value(i, point[i])).toArray();
  }

  /**
   * Returns the logarithm of a state's scale over its size, given its coordinate. The function is
   * its own inverse.
   */
  static double depth(double coordinate) {
    return AT_SCALE - coordinate;
  }
}
