package org.trophic.api.solver;

import java.util.Arrays;

/**
 * The coefficients of an explicit Runge-Kutta method. It is immutable.
 *
 * <p>Rate 0 is taken at the start of the step. Each row of weights combines the rates so far into a
 * new point, where the next rate is taken. The last row gives the step's result, so the last rate
 * is also rate 0 of the next step.
 *
 * {@snippet :
 * Tableau heun = Tableau.of(new double[] {1}, new double[] {0.5, 0.5});
 * }
 */
public final class Tableau {
  private final double[][] rows;
  private final double[] errorWeights;
  private final double[] denseWeights;

  private Tableau(double[][] rows, double[] errorWeights, double[] denseWeights) {
    this.rows = rows;
    this.errorWeights = errorWeights;
    this.denseWeights = denseWeights;
  }

  /** Returns a fixed-step method from rows of one, two, three... weights. */
  public static Tableau of(double[]... rows) {
    var copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != i + 1) {
        throw new IllegalArgumentException("Row " + i + " needs " + (i + 1) + " weights");
      }
      copy[i] = rows[i].clone();
    }
    if (rows.length == 0 || !(Math.abs(Arrays.stream(rows[rows.length - 1]).sum() - 1) < 1e-12)) {
      throw new IllegalArgumentException("The weights of the last row must add up to 1");
    }
    return new Tableau(copy, new double[0], new double[0]);
  }

  /**
   * Makes the method adaptive, given the weight of each rate, the last included, in the difference
   * from an embedded method of one order less.
   */
  public Tableau withErrorWeights(double... weights) {
    return new Tableau(rows, forEveryRate(weights), denseWeights);
  }

  /**
   * Improves the dense output within a step. By default that is the cubic through both ends and
   * their rates. At a fraction s of a step h, this adds h s² (1 - s)² times the weighted sum of the
   * rates.
   */
  public Tableau withDenseWeights(double... weights) {
    return new Tableau(rows, errorWeights, forEveryRate(weights));
  }

  private double[] forEveryRate(double[] weights) {
    if (weights.length != rows.length + 1) {
      throw new IllegalArgumentException("There must be " + (rows.length + 1) + " weights");
    }
    return weights.clone();
  }

  /** Returns the number of rows, which is the number of new rates that a step takes. */
  public int stages() {
    return rows.length;
  }

  /** Returns a copy of one row of weights. */
  public double[] row(int stage) {
    return rows[stage].clone();
  }

  /** Returns the fraction of the step at which a row's point lies. */
  public double node(int stage) {
    double sum = Arrays.stream(rows[stage]).sum();
    return Math.abs(sum - 1) < 1e-12 ? 1 : sum;
  }

  /** Returns a copy of the weights of the error: none if the step is fixed. */
  public double[] errorWeights() {
    return errorWeights.clone();
  }

  /** Returns a copy of the weights of the dense output within a step: none if it is the cubic. */
  public double[] denseWeights() {
    return denseWeights.clone();
  }

  double[][] rows() {
    return rows;
  }
}
