package org.trophic.numerics;

/** A system of equations f(x) = 0 with its exact Jacobian. */
@FunctionalInterface
public interface Equations {
  /** The value of f at a point, and its Jacobian there, with a row for each equation. */
  record Linear(double[] value, double[][] jacobian) {}

  /** Returns the value and the Jacobian at a point. */
  Linear at(double[] x);
}
