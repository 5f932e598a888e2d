package org.trophic.numerics;

import java.util.List;
import java.util.function.Predicate;
import org.trophic.api.model.ModelKind;

/**
 * The stability of an equilibrium according to its eigenvalues, or of a cycle according to its
 * multipliers.
 */
public enum Stability {
  STABLE("stable"),
  /** Repelling in every direction. */
  UNSTABLE("unstable"),
  SADDLE("saddle"),
  /** Some eigenvalue is indistinguishable from one on the boundary of stability. */
  NON_HYPERBOLIC("non-hyperbolic"),
  /** The model has no derivative there. */
  UNDEFINED("undefined");

  /** A multiplier, which has no units, counts as on the unit circle if it is this near to it. */
  public static final double MARGIN = 1e-9;

  private final String word;

  Stability(String word) {
    this.word = word;
  }

  /**
   * Classifies eigenvalues: as multipliers, if the kind is {@code MAP}. A flow's are judged against
   * each other, so where the Jacobian's terms are known, {@link Linearization} does better.
   */
  public static Stability of(List<Complex> eigenvalues, ModelKind kind) {
    return of(eigenvalues, kind, criticalAmong(eigenvalues, kind));
  }

  static Predicate<Complex> criticalAmong(List<Complex> eigenvalues, ModelKind kind) {
    if (kind == ModelKind.MAP) {
      return value -> Math.abs(growth(value, kind)) <= MARGIN;
    }
    double fastest = eigenvalues.stream().mapToDouble(Complex::abs).max().orElse(0);
    return value -> Math.abs(value.re()) <= MARGIN * value.abs() + 1e-13 * fastest;
  }

  static Stability of(List<Complex> eigenvalues, ModelKind kind, Predicate<Complex> isCritical) {
    boolean growing = false;
    boolean fading = false;
    boolean critical = false;
    for (Complex value : eigenvalues) {
      double growth = growth(value, kind);
      if (Double.isNaN(growth)) {
        return UNDEFINED;
      }
      critical |= isCritical.test(value);
      growing |= growth > 0;
      fading |= growth < 0;
    }
    return critical ? NON_HYPERBOLIC : !growing ? STABLE : fading ? SADDLE : UNSTABLE;
  }

  /**
   * Returns how far an eigenvalue lies past the boundary: its real part, or its modulus minus 1.
   */
  public static double growth(Complex eigenvalue, ModelKind kind) {
    return kind == ModelKind.MAP ? eigenvalue.abs() - 1 : eigenvalue.re();
  }

  /** Returns the word that tables use. */
  public String word() {
    return word;
  }
}
