package org.trophic.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The long-run behaviour of an orbit. */
public enum Regime {
  FIXED,
  PERIODIC,
  QUASIPERIODIC,
  CHAOTIC,
  /** Noise is on, and the largest exponent is not positive. */
  NOISY,
  DIVERGED,
  UNDECIDED;

  /** The words of all the regimes, in order. */
  public static final List<String> WORDS = Arrays.stream(values()).map(Regime::word).toList();

  /** Returns the word that tables show. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
