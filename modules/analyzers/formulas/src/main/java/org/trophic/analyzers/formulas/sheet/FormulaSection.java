package org.trophic.analyzers.formulas.sheet;

import java.util.List;

/**
 * Formulas that share their names: each may use those before it.
 *
 * @param given the states whose values come from outside, by their indices
 */
public record FormulaSection(Kind kind, List<Integer> given, List<Formula> formulas) {
  /** What a section describes. */
  public enum Kind {
    /** One equilibrium in closed form. */
    CLOSED,
    /** Each real root of a polynomial. */
    ROOTS,
    /** Each point of a curve or surface of equilibria. */
    CONTINUUM,
    /** Any equilibrium, which must be found numerically. */
    GENERAL,
    /** The bifurcation sets of all the roots of one polynomial. */
    SHARED
  }

  public FormulaSection with(List<Formula> others) {
    return new FormulaSection(kind, given, List.copyOf(others));
  }
}
