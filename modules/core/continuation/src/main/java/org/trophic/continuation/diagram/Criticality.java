package org.trophic.continuation.diagram;

import java.util.Locale;

/** Whether what is born at a bifurcation is stable within the centre manifold. */
public enum Criticality {
  SUPERCRITICAL,
  SUBCRITICAL,
  DEGENERATE,
  /** The notion does not apply, or the model lacks the derivatives. */
  NONE;

  /**
   * Classifies a coefficient that is negative where supercritical, and exactly 0 where degenerate.
   */
  public static Criticality of(double coefficient) {
    if (!Double.isFinite(coefficient)) {
      return NONE;
    }
    return coefficient == 0 ? DEGENERATE : coefficient < 0 ? SUPERCRITICAL : SUBCRITICAL;
  }

  /** Returns the word that tables use, or the empty text. */
  public String word() {
    return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
  }
}
