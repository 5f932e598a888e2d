package org.trophic.engines.fractional;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.trophic.api.model.Op;

/** Polynomials on one step, from 0 to 1, through the six nodes of Radau's right-hand rule. */
final class RadauBasis {
  static final double[] NODES = {
    0.03980985705146874,
    0.1980134178736082,
    0.4379748102473862,
    0.6954642733536361,
    0.9014649142011736,
    1
  };

  static final int STAGES = NODES.length;

  /** Each node's Lagrange polynomial, from its constant term up. */
  private static final double[][] POLYNOMIALS =
      IntStream.range(0, STAGES).mapToObj(RadauBasis::polynomial).toArray(double[][]::new);

  private RadauBasis() {}

  private static double[] polynomial(int node) {
    var product = new PolynomialFunction(new double[] {1});
    for (int k = 0; k < STAGES; k++) {
      double gap = NODES[node] - NODES[k];
      if (k != node) {
        product = product.multiply(new PolynomialFunction(new double[] {-NODES[k] / gap, 1 / gap}));
      }
    }
    return product.getCoefficients();
  }

  /** Returns the value at a point of a node's Lagrange polynomial. */
  static double lagrange(int node, double x) {
    double product = 1;
    for (int k = 0; k < STAGES; k++) {
      product *= k == node ? 1 : (x - NODES[k]) / (NODES[node] - NODES[k]);
    }
    return product;
  }

  /** Returns at [i][k] the fractional integral of polynomial k from 0 to node i. */
  static double[][] integrals(double order) {
    var integrals = new double[STAGES][STAGES];
    for (int i = 0; i < STAGES; i++) {
      double ofPower = StrictMath.pow(NODES[i], order) / Op.GAMMA.apply(1 + order, 0, 0);
      for (int power = 0; power < STAGES; power++) {
        for (int k = 0; k < STAGES; k++) {
          integrals[i][k] += POLYNOMIALS[k][power] * ofPower;
        }
        ofPower *= NODES[i] * (power + 1) / (power + 1 + order);
      }
    }
    return integrals;
  }
}
