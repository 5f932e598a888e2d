package org.trophic.analyzers.proofs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.check.Root;
import org.trophic.analyzers.proofs.check.Volterra;

/** Finds the equilibrium and the weights for Volterra's function. */
final class VolterraSearch {
  private VolterraSearch() {}

  static List<Volterra> candidates(RationalModel model, List<Root> saturated) {
    Optional<BigFraction[][]> effects = Volterra.effects(model);
    if (effects.isEmpty() || saturated.size() != 1) {
      return List.of();
    }
    int size = model.size();
    BigFraction[][] matrix = Volterra.effects(model).orElseThrow();
    var constants = new BigFraction[size];
    List<BigFraction> origin = Collections.nCopies(size, BigFraction.ZERO);
    for (int i = 0; i < size; i++) {
      int row = i;
      boolean present = saturated.getFirst().has(i);
      constants[i] = present ? Volterra.rateAt(model, i, origin).negate() : BigFraction.ZERO;
      Arrays.setAll(matrix[i], j -> present ? matrix[row][j] : new BigFraction(j == row ? 1 : 0));
    }
    var solver = new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(matrix)).getSolver();
    if (!solver.isNonSingular()) {
      return List.of();
    }
    List<BigFraction> equilibrium =
        List.of(solver.solve(MatrixUtils.createFieldVector(constants)).toArray());
    return List.of(
        new Volterra(equilibrium, balancing(effects.get())),
        new Volterra(equilibrium, Collections.nCopies(size, BigFraction.ONE)));
  }

  /**
   * Returns weights under which linked species affect each other equally, so that predation
   * cancels.
   */
  private static List<BigFraction> balancing(BigFraction[][] effects) {
    int size = effects.length;
    var weights = new ArrayList<>(Collections.nCopies(size, BigFraction.ONE));
    var reached = new ArrayList<Integer>();
    for (int next = 0; next < size; next++) {
      if (next == reached.size()) {
        reached.add(
            IntStream.range(0, size).filter(i -> !reached.contains(i)).findFirst().orElseThrow());
      }
      int i = reached.get(next);
      for (int j = 0; j < size; j++) {
        if (!reached.contains(j)
            && !effects[i][j].multiply(effects[j][i]).equals(BigFraction.ZERO)) {
          weights.set(j, weights.get(i).multiply(effects[i][j].divide(effects[j][i]).abs()));
          reached.add(j);
        }
      }
    }
    return List.copyOf(weights);
  }
}
