package org.trophic.analyzers.formulas.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/** The model as the numerical analyzers see it, with no use of the exact algebra. */
public final class Numerics {
  /** An equilibrium's Jacobian and eigenvalues. */
  public record Linear(double[] point, double[][] jacobian, List<Complex> eigenvalues) {
    /** Returns the size beside which an error in an eigenvalue is judged. */
    double scale() {
      double largest = eigenvalues.stream().mapToDouble(Complex::abs).max().orElse(0);
      return Math.max(largest, 1e-3 * Matrices.largest(jacobian));
    }
  }

  private static final double RESIDUAL = 1e-7;

  private final Model model;
  private final Evaluator values;
  private final Evaluator slopes;

  public Numerics(Model model) {
    this.model = model;
    List<Expr> equations = model.withoutNoise(model.equations());
    var inputs = new ArrayList<Expr>();
    model.states().forEach(state -> inputs.add(state.expr()));
    model.parameters().forEach(parameter -> inputs.add(parameter.expr()));
    values = Evaluator.of(equations, inputs);
    slopes = Evaluator.of(Graphs.jacobian(equations, inputs), inputs);
  }

  ModelKind kind() {
    return model.kind();
  }

  /** Tells whether a value is too large for a double, as the exponential of a large rate is. */
  boolean overflowsAt(double[] parameters, double[] point) {
    return Arrays.stream(slopes.at(Vectors.join(point, parameters))).anyMatch(Double::isInfinite);
  }

  /**
   * Linearizes at a point, if it is an equilibrium: if no equation is further from holding than a
   * relative change of 1e-7 in the states and parameters explains.
   */
  public Optional<Linear> at(double[] parameters, double[] point) {
    int size = point.length;
    double[] inputs = Vectors.join(point, parameters);
    double[] next = values.at(inputs);
    double[][] all = Matrices.of(slopes.at(inputs), 0, size, inputs.length);
    var jacobian = new double[size][size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(all[i], 0, jacobian[i], 0, size);
      double own = model.kind() == ModelKind.MAP ? point[i] : 0;
      double scale = Math.abs(own) + 1e-6 * Math.abs(point[i]);
      for (int j = 0; j < inputs.length; j++) {
        double change = Math.abs(all[i][j] * inputs[j]);
        scale += Double.isFinite(change) ? change : 0;
      }
      if (!(Math.abs(next[i] - own) <= RESIDUAL * scale)) {
        return Optional.empty();
      }
    }
    return Matrices.isFinite(jacobian)
        ? Optional.of(new Linear(point, jacobian, Eigenvalues.of(jacobian, model.kind())))
        : Optional.empty();
  }
}
