package org.trophic.continuation;

import org.trophic.numerics.Vectors;

/**
 * A point of a curve.
 *
 * @param u the unknowns
 * @param tangent in the units of the unknowns, and of length 1 in the system's scales
 * @param tests the values of the system's test functions
 */
public record CurvePoint<T>(
    DefiningSystem<T> system, double[] u, double[] tangent, double[] tests, T detail) {

  /** Examines a point. The direction may have any length. */
  public static <T> CurvePoint<T> at(DefiningSystem<T> system, double[] u, double[] direction) {
    double[] tangent = Metric.unit(direction, system.scales());
    DefiningSystem.Examined<T> examined = system.examine(u, tangent);
    return new CurvePoint<>(system, u, tangent, examined.tests(), examined.detail());
  }

  /** Returns this point in a system with the same unknowns, whose tests have the same signs. */
  public CurvePoint<T> in(DefiningSystem<T> other) {
    return new CurvePoint<>(other, u, Metric.unit(tangent, other.scales()), tests, detail);
  }

  /** Returns this point, facing the other way. */
  public CurvePoint<T> reversed() {
    return at(system, u, Vectors.times(-1, tangent));
  }
}
