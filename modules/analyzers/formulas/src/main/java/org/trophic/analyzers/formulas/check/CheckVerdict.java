package org.trophic.analyzers.formulas.check;

/** What the check of a group of formulas found. */
enum CheckVerdict {
  HOLDS,
  FAILS,
  /** No sample gave a real equilibrium, or a point of the set, at which to test the formulas. */
  UNMET
}
