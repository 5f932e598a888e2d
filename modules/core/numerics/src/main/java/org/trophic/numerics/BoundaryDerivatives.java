package org.trophic.numerics;

import org.trophic.api.model.Evaluator;

/**
 * Derivatives where a species is absent. The product rule gives x^θ + x θ x^(θ - 1) for x x^θ,
 * which at x = 0 is 0 times infinity for θ below 1, though the derivative is plainly 0.
 */
public final class BoundaryDerivatives {
  private static final double TRACE = 1e-150;

  private BoundaryDerivatives() {}

  /**
   * Evaluates derivatives, and replaces those that are undefined by their limits, where these
   * exist, as the absent states fall to zero.
   *
   * @param states how many of the first inputs are states
   */
  public static double[] derivatives(Evaluator evaluator, double[] inputs, int states) {
    double[] values = evaluator.at(inputs);
    if (Vectors.isFinite(values)) {
      return values;
    }
    double[] near = evaluator.at(withTraces(inputs, states, TRACE));
    double[] farther = evaluator.at(withTraces(inputs, states, 1e30 * TRACE));
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i]) && Math.abs(near[i]) <= 1.001 * Math.abs(farther[i])) {
        values[i] = Math.abs(near[i]) < 0.5 * Math.abs(farther[i]) ? 0 : near[i];
      }
    }
    return values;
  }

  private static double[] withTraces(double[] inputs, int states, double trace) {
    double[] moved = inputs.clone();
    for (int i = 0; i < states; i++) {
      moved[i] = moved[i] == 0 ? trace : moved[i];
    }
    return moved;
  }
}
