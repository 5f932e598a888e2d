package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.kernel.KernelCache;
import org.trophic.numerics.Equations;
import org.trophic.numerics.JacobianEvaluator;
import org.trophic.numerics.Vectors;

/** A map without its noise, and its Jacobian, at one point at a time. It belongs to one thread. */
final class PointMap {
  /** A difference this small, relative to its terms, is zero apart from rounding. */
  private static final double CANCELLED = 1e-13;

  private record Compiled(Evaluator map, JacobianEvaluator withJacobian, Evaluator averaged) {}

  private static final KernelCache<List<List<Expr>>, Compiled> CACHE = new KernelCache<>();

  private final int size;
  private final Evaluator map;
  private final JacobianEvaluator withJacobian;
  private final Evaluator averaged;
  private final double[] inputs;

  PointMap(Model model, List<Expr> terms) {
    List<Expr> states = MapKernel.exprs(model.states());
    Compiled shared =
        CACHE.get(
            List.of(model.equations(), states, MapKernel.exprs(model.parameters()), terms),
            () ->
                new Compiled(
                    model.evaluator(model.equations()),
                    JacobianEvaluator.of(model.equations(), states, model::evaluator),
                    model.evaluator(terms)));
    size = states.size();
    map = shared.map.copy();
    withJacobian = shared.withJacobian.copy();
    averaged = shared.averaged.copy();
    inputs = model.inputs(model.start(), 0);
  }

  void setParameters(double[] parameters) {
    System.arraycopy(parameters, 0, inputs, size, parameters.length);
  }

  double[] image(double[] state, long step) {
    return map.at(inputs(state, step));
  }

  Equations.Linear linear(double[] state, long step) {
    return withJacobian.at(inputs(state, step));
  }

  double[] averaged(double[] state, long step) {
    return averaged.at(inputs(state, step));
  }

  private double[] inputs(double[] state, long step) {
    System.arraycopy(state, 0, inputs, 0, size);
    inputs[inputs.length - 1] = (double) step;
    return inputs;
  }

  /**
   * Returns the Jacobian's rank deficiency at a point. Each entry of the elimination is compared
   * with its own terms, so a state's scale, or a tiny row, does not count as a zero.
   */
  int nullity(double[] state, long step) {
    var rows = new ArrayList<>(List.of(linear(state, step).jacobian()));
    for (int column = 0; column < size; column++) {
      double[] pivot = null;
      double best = 0;
      for (double[] row : rows) {
        double fraction = Math.abs(row[column]) / Vectors.largest(row);
        if (fraction > best) {
          pivot = row;
          best = fraction;
        }
      }
      if (pivot == null) {
        continue;
      }
      rows.remove(pivot);
      for (double[] row : rows) {
        double factor = row[column] / pivot[column];
        for (int j = column; j < size; j++) {
          double difference = row[j] - factor * pivot[j];
          row[j] = Math.abs(difference) <= CANCELLED * Math.abs(row[j]) ? 0 : difference;
        }
      }
    }
    return (int) rows.stream().filter(row -> Vectors.largest(row) == 0).count();
  }
}
