package org.trophic.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.trophic.api.result.Warning;

/** The long-run behaviour of an orbit. */
public enum Regime {
  FIXED,
  PERIODIC,
  QUASIPERIODIC,
  CHAOTIC,
  /** Noise is on, and the largest exponent is not positive. */
  NOISY,
  DIVERGED,
  UNDECIDED,
  /** The orbit tends to a cycle of saddles in the boundary, and stays ever longer at each. */
  HETEROCLINIC,
  /** An orbit with a fractional derivative repeats ever more nearly, though never exactly. */
  OSCILLATING;

  /** The words of all the regimes, in order. */
  public static final List<String> WORDS = Arrays.stream(values()).map(Regime::word).toList();

  /**
   * Returns the warning about heteroclinic cycles, given its opening words, such as "The orbits
   * tend".
   */
  public static Warning heteroclinicWarning(String orbitsTend) {
    return new Warning(
        "heteroclinic",
        orbitsTend
            + " to a heteroclinic cycle: the species dominate in turn, for longer each time, and"
            + " become ever rarer in between. Means and exponents do not converge there. To see which"
            + " species a finite population would lose, use --extinction.");
  }

  /** Tells whether the orbit is on an attractor, on which means over time converge. */
  public boolean isStationary() {
    return this != DIVERGED && this != UNDECIDED && this != HETEROCLINIC;
  }

  /** Returns the word that tables show. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
