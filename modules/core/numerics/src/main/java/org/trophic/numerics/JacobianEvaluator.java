package org.trophic.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;

/** Evaluates expressions together with their exact Jacobian. It belongs to one thread. */
public final class JacobianEvaluator {
  private final Evaluator evaluator;
  private final int rows;
  private final int columns;

  private JacobianEvaluator(Evaluator evaluator, int rows, int columns) {
    this.evaluator = evaluator;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Differentiates expressions with respect to some unknowns.
   *
   * @param compiler makes an evaluator of expressions, and so decides the order of the inputs
   */
  public static JacobianEvaluator of(
      List<Expr> expressions, List<Expr> unknowns, Function<List<Expr>, Evaluator> compiler) {
    var all = new ArrayList<>(expressions);
    all.addAll(Graphs.jacobian(expressions, unknowns));
    return new JacobianEvaluator(compiler.apply(all), expressions.size(), unknowns.size());
  }

  /** Returns a copy for another thread, which shares the compiled code. */
  public JacobianEvaluator copy() {
    return new JacobianEvaluator(evaluator.copy(), rows, columns);
  }

  /** Returns the values and the Jacobian. */
  public Equations.Linear at(double[] inputs) {
    return split(evaluator.at(inputs));
  }

  /**
   * Returns the same, with their {@linkplain BoundaryDerivatives limits} where a species is absent.
   *
   * @param states how many of the first inputs are states
   */
  public Equations.Linear withLimitsAt(double[] inputs, int states) {
    return split(BoundaryDerivatives.derivatives(evaluator, inputs, states));
  }

  private Equations.Linear split(double[] all) {
    return new Equations.Linear(Arrays.copyOf(all, rows), Matrices.of(all, rows, rows, columns));
  }
}
