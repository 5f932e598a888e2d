package org.trophic.engines.flows.lanes;

import org.trophic.api.solver.Tableau;

/**
 * The quartic term of a method's output within a step, split so that the lanes compute as little of
 * it as possible. The rates at both ends and the step's change are at hand anyway where the output
 * is wanted, so only a weighted sum of a few inner rates is left to compute at every step.
 *
 * @param weights of the rates in that sum, of which the first that is not zero is 1
 * @param ofSum the weight of that sum in the term
 * @param ofStart the weight of the rate at the start
 * @param ofEnd the weight of the rate at the end
 * @param ofChange the weight of the mean rate over the step
 */
@SuppressWarnings("ArrayRecordComponent")
record Interpolant(double[] weights, double ofSum, double ofStart, double ofEnd, double ofChange) {
  static Interpolant of(Tableau tableau) {
    double[] weights = tableau.denseWeights();
    int last = weights.length - 1;
    if (last < 0) {
      return new Interpolant(weights, 0, 0, 0, 0);
    }
    double[] result = tableau.row(last - 1);
    int pivot = last - 1;
    double ofChange = result[pivot] == 0 ? 0 : weights[pivot] / result[pivot];
    for (int j = 0; j < last; j++) {
      weights[j] = j == pivot && ofChange != 0 ? 0 : weights[j] - ofChange * result[j];
    }
    double ofStart = weights[0];
    double ofEnd = weights[last];
    weights[0] = 0;
    weights[last] = 0;
    return new Interpolant(weights, normalize(weights), ofStart, ofEnd, ofChange);
  }

  /** Divides weights by the first that is not zero, which saves a product, and returns that one. */
  static double normalize(double[] weights) {
    double first = 0;
    for (int j = 0; j < weights.length; j++) {
      first = first == 0 ? weights[j] : first;
      weights[j] = first == 0 ? 0 : weights[j] / first;
    }
    return first;
  }
}
