package org.trophic.analyzers.formulas.check;

/** What the check of a group of formulas found. */
enum CheckVerdict {
  HOLDS,
  FAILS,
  /** No sample gave a real equilibrium, or a point of the set, to try it at. */
  UNMET
}
