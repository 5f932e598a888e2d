package org.trophic.numerics;

import java.util.List;
import org.trophic.api.model.ModelKind;

/**
 * What a Jacobian says of an equilibrium or a cycle.
 *
 * @param eigenvalues least stable first
 * @param kind {@code node}, {@code focus}, {@code saddle}, {@code saddle-focus}, {@code centre}
 *     (only complex pairs are critical), {@code degenerate} (a real eigenvalue is) or {@code
 *     undefined}
 */
public record Linearization(List<Complex> eigenvalues, Stability stability, String kind) {
  /** Rounding splits a double real eigenvalue into a pair with about this relative gap. */
  private static final double SPLIT_BY_ROUNDING = 1e-7;

  /** Classifies a Jacobian, given as rows. For a cycle, give its monodromy matrix and MAP. */
  public static Linearization of(double[][] jacobian, ModelKind kind) {
    return of(Eigenvalues.of(jacobian, kind), kind);
  }

  /** Classifies eigenvalues that are sorted already. */
  public static Linearization of(List<Complex> eigenvalues, ModelKind kind) {
    Stability stability = Stability.of(eigenvalues, kind);
    boolean turning = false;
    boolean criticalReal = false;
    for (Complex value : eigenvalues) {
      boolean complex = Math.abs(value.im()) > SPLIT_BY_ROUNDING * value.abs();
      turning |= complex;
      criticalReal |=
          Math.abs(Stability.growth(value, kind)) <= Stability.MARGIN
              && (!complex || Math.abs(value.im()) <= Stability.MARGIN);
    }
    String word =
        switch (stability) {
          case STABLE, UNSTABLE -> turning ? "focus" : "node";
          case SADDLE -> turning ? "saddle-focus" : "saddle";
          case NON_HYPERBOLIC -> criticalReal ? "degenerate" : "centre";
          case UNDEFINED -> "undefined";
        };
    return new Linearization(eigenvalues, stability, word);
  }
}
