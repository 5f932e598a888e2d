package org.trophic.analyzers.control;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.language.Expressions;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.equilibria.Equilibrium;
import org.trophic.numerics.equilibria.Skeleton;

/** The fixed point to be made stable, with the map's Jacobian there and the size of each state. */
record Target(Model model, double[] point, double[][] jacobian, double[] scales) {
  /** Returns the fixed point nearest to a named point, or else the unstable interior one. */
  static Optional<Target> choose(
      Model model, List<Equilibrium> found, Optional<String> named, List<Range> window) {
    double[] scales = Scales.of(window);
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
            new Target(model, each.state(), new Skeleton(model).jacobian(each.state(), 0), scales));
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
    return Eigenvalues.of(matrix, ModelKind.MAP).getFirst().abs();
  }

  double radius() {
    return radius(jacobian);
  }

  boolean isStable() {
    return radius() < 1;
  }

  boolean isSmooth() {
    return Matrices.isFinite(jacobian);
  }

  /** Tells whether a state is at the target, to a millionth of each state's size. */
  boolean holds(double[] state) {
    return Vectors.distance(state, point, scales) < 1e-6;
  }
}
