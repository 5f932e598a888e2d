package org.trophic.analyzers.control;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.Scales;
import org.trophic.language.Expressions;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.TotalsLevel;

/**
 * The fixed point to be made stable.
 *
 * @param wholeJacobian the map's Jacobian there, in all states
 * @param scales the size of each state
 * @param level the level set of the totals that the controlled map conserves
 */
record Target(
    Model model, double[] point, double[][] wholeJacobian, double[] scales, TotalsLevel level) {
  /** Returns the fixed point nearest to a named point, or else the unstable interior one. */
  static Optional<Target> choose(
      DeterministicModel deterministic, List<Equilibrium> found, Optional<String> named) {
    Model model = deterministic.model();
    double[] scales = sizes(found, Scales.of(model));
    double[] near = named.map(text -> read(model, text)).orElse(model.start());
    Comparator<Equilibrium> byDistance =
        Comparator.comparingDouble(each -> distance(each.state(), near, scales));
    Comparator<Equilibrium> byNeed =
        Comparator.<Equilibrium, Boolean>comparing(
                each -> Arrays.stream(each.state()).anyMatch(x -> x < 0))
            .thenComparing(each -> each.stability() == Stability.STABLE);
    return found.stream()
        .filter(each -> named.isPresent() || Arrays.stream(each.state()).allMatch(x -> x != 0))
        .min(named.isPresent() ? byDistance : byNeed.thenComparing(byDistance))
        .map(each ->
            new Target(
                model,
                each.state(),
                deterministic.jacobian(each.state(), 0),
                sizes(List.of(each), scales),
                deterministic.totals().level()));
  }

  /** Returns each state's largest size among some points, or a fallback where that is zero. */
  private static double[] sizes(List<Equilibrium> points, double[] fallback) {
    return IntStream.range(0, fallback.length)
        .mapToDouble(i ->
            points.stream()
                .mapToDouble(each -> Math.abs(each.state()[i]))
                .filter(size -> size > 0)
                .max()
                .orElse(fallback[i]))
        .toArray();
  }

  /** Returns this target for a control that does not conserve the totals. */
  Target withoutTotals() {
    return new Target(
        model, point, wholeJacobian, scales, new TotalsLevel(new double[0][], new int[0], point));
  }

  /** Tells whether a change of the state leaves every total as it is, to within rounding. */
  boolean conserves(double[] change) {
    return Arrays.stream(level.weights())
        .allMatch(weights -> {
          double terms =
              IntStream.range(0, change.length)
                  .mapToDouble(i -> Math.abs(weights[i] * change[i]))
                  .sum();
          return Math.abs(Vectors.dot(weights, change)) <= 1e-12 * terms;
        });
  }

  /**
   * Returns the states that are coordinates on the level set. They index the Jacobian and the
   * gains.
   */
  int[] coordinates() {
    return level.independent();
  }

  /** Returns the entries of a vector that belong to the coordinates. */
  double[] inCoordinates(double[] vector) {
    return Arrays.stream(coordinates()).mapToDouble(i -> vector[i]).toArray();
  }

  /** Returns the Jacobian within the level set. */
  double[][] jacobian() {
    return level.restricted(wholeJacobian);
  }

  /** Reads a point. A state that it does not name is NaN. */
  private static double[] read(Model model, String text) {
    var point = new double[model.states().size()];
    Arrays.fill(point, Double.NaN);
    for (String part : text.split(",", -1)) {
      String[] sides = part.split("=", -1);
      if (sides.length != 2) {
        throw new InputException("--target " + text + ": write it like x=0.5,y=1.");
      }
      point[model.stateIndex(sides[0].strip())] = Expressions.constant("--target", sides[1]);
    }
    return point;
  }

  private static double distance(double[] state, double[] near, double[] scales) {
    return IntStream.range(0, state.length)
        .filter(i -> !Double.isNaN(near[i]))
        .mapToDouble(i -> Math.abs(state[i] - near[i]) / scales[i])
        .sum();
  }

  static double radius(double[][] matrix) {
    return Eigenvalues.of(matrix, ModelKind.MAP).stream().mapToDouble(Complex::abs).max().orElse(1);
  }

  double radius() {
    return radius(jacobian());
  }

  boolean isStable() {
    return radius() < 1;
  }

  boolean isSmooth() {
    return Matrices.isFinite(wholeJacobian);
  }

  /** Tells whether a state is at the target, to within a millionth of each state's size. */
  boolean holds(double[] state) {
    return Vectors.distance(state, point, scales) < 1e-6;
  }
}
