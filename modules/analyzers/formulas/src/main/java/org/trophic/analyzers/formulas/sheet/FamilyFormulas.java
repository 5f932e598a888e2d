package org.trophic.analyzers.formulas.sheet;

import java.util.List;
import java.util.Optional;
import org.trophic.language.syntax.Node;

/**
 * All that is written of one family of equilibria.
 *
 * @param absent the names of the states that are zero
 * @param roots how to find the equilibria, where a state solves a polynomial
 */
public record FamilyFormulas(
    List<String> absent, Optional<Roots> roots, List<FormulaSection> sections) {
  /**
   * The equilibria as the roots of a polynomial.
   *
   * @param coefficients those of the polynomial, from the highest power down
   * @param place the states in terms of a root
   */
  public record Roots(List<Node> coefficients, FormulaSection place) {}

  public FamilyFormulas with(List<FormulaSection> others) {
    return new FamilyFormulas(absent, roots, List.copyOf(others));
  }
}
