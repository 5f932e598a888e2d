package org.trophic.analyzers.proofs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.trophic.analyzers.proofs.check.RationalBox;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.check.Root;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;

/**
 * Finds a flow's equilibria on each face of the orthant by Newton's method, and puts boxes around
 * them.
 */
final class FaceEquilibria {
  private static final int STARTS = 25;
  private static final double RADIUS = 1e-7;

  private final int size;
  private final double[] scales;
  private final UnaryOperator<double[]> rates;
  private final List<UnaryOperator<double[]>> gradients;

  FaceEquilibria(RationalModel model, double[] scales) {
    size = model.size();
    this.scales = scales;
    rates = Sampled.all(model.perCapita(), size);
    gradients =
        model.perCapita().stream()
            .map(rate ->
                Sampled.all(IntStream.range(0, size).mapToObj(rate::derivative).toList(), size))
            .toList();
  }

  /** Returns the equilibria at which exactly some species, given as bits, are present. */
  List<double[]> on(int present) {
    var found = new ArrayList<double[]>();
    var random = new SplittableRandom(present);
    for (int k = 0; k < (present == 0 ? 1 : STARTS); k++) {
      double[] start =
          IntStream.range(0, size)
              .mapToDouble(
                  i -> (present >> i & 1) * scales[i] * StrictMath.exp(random.nextDouble(-5, 3)))
              .toArray();
      (present == 0
              ? Optional.of(start)
              : Newton.solve(state -> linear(present, state), start, scales))
          .map(state ->
              IntStream.range(0, size)
                  .mapToDouble(i -> (present >> i & 1) == 1 ? state[i] : 0)
                  .toArray())
          .filter(state ->
              IntStream.range(0, size)
                  .allMatch(i -> (present >> i & 1) == 0 || state[i] > 1e-9 * scales[i]))
          .filter(state ->
              found.stream().noneMatch(other -> Vectors.distance(state, other, scales) < 1e-6))
          .ifPresent(found::add);
    }
    return found;
  }

  /** The equation of an absent species is that it is zero. */
  private Equations.Linear linear(int present, double[] state) {
    double[] values = rates.apply(state);
    var jacobian = new double[size][size];
    for (int i = 0; i < size; i++) {
      if ((present >> i & 1) == 1) {
        double[] gradient = gradients.get(i).apply(state);
        Arrays.setAll(jacobian[i], j -> (present >> j & 1) == 1 ? gradient[j] : 0);
      } else {
        values[i] = state[i];
        jacobian[i][i] = 1;
      }
    }
    return new Equations.Linear(values, jacobian);
  }

  /** Returns the equilibria that no absent species can invade, with the positive ones first. */
  List<Root> saturated() {
    var roots = new ArrayList<Root>();
    for (int present = (1 << size) - 1; present >= 0; present--) {
      for (double[] state : on(present)) {
        double[] invasion = rates.apply(state);
        var solver =
            new LUDecomposition(
                    MatrixUtils.createRealMatrix(linear(present, state).jacobian()),
                    Double.MIN_NORMAL)
                .getSolver();
        if (solver.isNonSingular()
            && IntStream.range(0, size).allMatch(i -> state[i] > 0 || invasion[i] < 0)) {
          List<RationalBox.Side> sides =
              Arrays.stream(state)
                  .mapToObj(x ->
                      RationalBox.Side.closed(
                          RoundedNumbers.rounded(x * (1 - RADIUS), 9),
                          RoundedNumbers.rounded(x * (1 + RADIUS), 9)))
                  .toList();
          roots.add(
              new Root(
                  new RationalBox(sides),
                  Stream.of(solver.getInverse().getData())
                      .map(row -> RoundedNumbers.rounded(row, 8))
                      .toList()));
        }
      }
    }
    return roots;
  }
}
