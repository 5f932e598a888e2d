package org.trophic.analyzers.formulas.exact;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.algebra.Poly;
import org.trophic.algebra.Ratio;

/**
 * Equilibria that share their formulas: one point, the roots of one irreducible polynomial, or a
 * continuum.
 *
 * @param states each state in the parameters and in the states that remain unknowns
 * @param root the state that solves a polynomial, if there is one
 */
public record EquilibriumFamily(ExactModel model, List<Ratio> states, Optional<Root> root) {
  /** A state, by its symbol, and the polynomial that it solves. */
  public record Root(int symbol, Poly polynomial) {
    public int degree() {
      return polynomial.degree(symbol);
    }
  }

  public boolean isAbsent(int state) {
    return states.get(state).isZero();
  }

  /** Returns the indices of the states that remain unknowns: the root, and any free ones. */
  public List<Integer> unknowns() {
    return IntStream.range(0, states.size())
        .filter(i -> states.get(i).has(model.state(i)))
        .boxed()
        .toList();
  }

  public boolean isContinuum() {
    return root.isEmpty() && !unknowns().isEmpty();
  }

  /** Tells whether the equilibria move with a parameter. */
  public boolean dependsOn(int parameter) {
    return root.filter(each -> uses(each.polynomial(), parameter)).isPresent()
        || states.stream()
            .anyMatch(state -> uses(state.above(), parameter) || uses(state.below(), parameter));
  }

  private boolean uses(Poly poly, int parameter) {
    return poly.has(parameter) || model.hides(poly, parameter);
  }

  /** Sets the absent states to zero, and leaves the others as symbols. */
  public Ratio onFace(Ratio ratio) {
    Ratio result = ratio;
    for (int i = 0; i < states.size(); i++) {
      result = isAbsent(i) ? result.with(model.state(i), states.get(i)) : result;
    }
    return result;
  }

  /** Substitutes every state's formula. */
  public Ratio substituted(Ratio ratio) {
    Ratio result = onFace(ratio);
    for (int i = 0; i < states.size(); i++) {
      result = result.with(model.state(i), states.get(i));
    }
    return result;
  }

  /** Substitutes every state's formula, and uses the root's polynomial where that helps. */
  public Ratio reduced(Ratio ratio) {
    Ratio plain = substituted(ratio);
    return root.flatMap(each ->
            model
                .algebra()
                .budget()
                .attempt(() -> plain.modulo(each.polynomial(), each.symbol()))
                .filter(lower -> lower.size() < plain.size() || !lower.has(each.symbol())))
        .orElse(plain);
  }
}
