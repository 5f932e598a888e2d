package org.trophic.analyzers.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.numerics.TermSizes;
import org.trophic.numerics.totals.TotalsLevel;
import org.trophic.orbits.NoiseSwitch;

/** The faces of the state space on which some states are zero, and stay so. */
final class Faces {
  /** A sum this small relative to its terms is zero up to rounding error. */
  private static final double ROUNDING = 1e-14;

  private final Model model;
  private final TotalsLevel level;
  private final int size;

  /** The equations, and then their derivatives by each noise that is on. */
  private final Evaluator inflows;

  private final Evaluator termSizes;

  /**
   * Prepares to test faces.
   *
   * @param equations the model's, with their limits where they read 0/0
   */
  Faces(DeterministicModel deterministic, List<Expr> equations) {
    model = deterministic.model();
    level = deterministic.totals().level();
    size = equations.size();
    List<String> noises = new NoiseSwitch(model).isOn(model.values()) ? model.noises() : List.of();
    Stream<Expr> amplitudes =
        noises.stream()
            .flatMap(noise ->
                Graphs.derivatives(equations, Map.of(Expr.variable(noise), Expr.ONE)).stream());
    List<Expr> terms = model.withoutNoise(Stream.concat(equations.stream(), amplitudes).toList());
    inflows = model.evaluator(terms);
    termSizes = model.evaluator(TermSizes.of(terms));
  }

  /**
   * Projects initial states onto a face. Returns none if the face is not invariant, or if it does
   * not meet the level set of the conserved totals.
   */
  List<double[]> startsOn(BitSet face, List<double[]> starts, int count) {
    List<double[]> moved =
        IntStream.range(0, count).mapToObj(k -> onto(face, starts.get(k % starts.size()))).toList();
    return moved.stream().allMatch(point -> isOn(face, point) && staysOn(face, point))
        ? moved
        : List.of();
  }

  private double[] onto(BitSet face, double[] start) {
    double[] point = start.clone();
    face.stream().forEach(i -> point[i] = 0);
    return level.nearest(point);
  }

  private boolean isOn(BitSet face, double[] point) {
    return face.stream().allMatch(i -> point[i] == 0)
        && Arrays.stream(level.dependent()).allMatch(i -> point[i] >= 0 || model.start()[i] < 0);
  }

  /**
   * Tests invariance numerically, so that neither the form of a term nor a parameter set to zero
   * hides an invariant face.
   */
  private boolean staysOn(BitSet face, double[] point) {
    for (double time : new double[] {0, 1, 2}) {
      double[] inputs = model.inputs(point, time);
      double[] values = inflows.at(inputs);
      double[] sizes = termSizes.at(inputs);
      for (int k = 0; k < values.length; k++) {
        if (face.get(k % size) && Math.abs(values[k]) > ROUNDING * sizes[k]) {
          return false;
        }
      }
    }
    return true;
  }
}
