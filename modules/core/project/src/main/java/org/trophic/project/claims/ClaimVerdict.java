package org.trophic.project.claims;

import java.util.Locale;

/** The outcome of checking a claim. */
public enum ClaimVerdict {
  AGREES,
  DIFFERS,
  UNCHECKED;

  /** Returns the word that reports use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
