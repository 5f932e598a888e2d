package org.trophic.numerics;

import java.util.List;
import org.trophic.api.model.ModelKind;

/** What the eigenvalues of an equilibrium, or the multipliers of a cycle, say of its stability. */
public enum Stability {
  STABLE("stable"),
  /** Repelling in every direction. */
  UNSTABLE("unstable"),
  SADDLE("saddle"),
  /** Some eigenvalue is within {@link #MARGIN} of the boundary. */
  NON_HYPERBOLIC("non-hyperbolic"),
  /** The model has no derivative there. */
  UNDEFINED("undefined");

  /** How near the imaginary axis, or the unit circle, an eigenvalue counts as on it. */
  public static final double MARGIN = 1e-9;

  private final String word;

  Stability(String word) {
    this.word = word;
  }

  /** Classifies eigenvalues: as multipliers, if the kind is {@code MAP}. */
  public static Stability of(List<Complex> eigenvalues, ModelKind kind) {
    boolean growing = false;
    boolean fading = false;
    boolean critical = false;
    for (Complex value : eigenvalues) {
      double growth = growth(value, kind);
      if (Double.isNaN(growth)) {
        return UNDEFINED;
      }
      critical |= Math.abs(growth) <= MARGIN;
      growing |= growth > 0;
      fading |= growth < 0;
    }
    return critical ? NON_HYPERBOLIC : !growing ? STABLE : fading ? SADDLE : UNSTABLE;
  }

  /** Returns how far an eigenvalue lies past the boundary: its real part, or its modulus less 1. */
  public static double growth(Complex eigenvalue, ModelKind kind) {
    return kind == ModelKind.MAP ? eigenvalue.abs() - 1 : eigenvalue.re();
  }

  /** Returns the word that tables use. */
  public String word() {
    return word;
  }
}
