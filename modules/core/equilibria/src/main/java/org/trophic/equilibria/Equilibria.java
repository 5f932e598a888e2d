package org.trophic.equilibria;

import java.util.List;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Stability;

/**
 * What a search found.
 *
 * @param found in the order of their first points
 * @param continuum sample points of any curves or surfaces of equilibria
 * @param undefined points that would be equilibria, were the model defined there
 * @param gaps why something may be missing; none if it is proven that nothing is
 */
public record Equilibria(
    List<Equilibrium> found,
    List<double[]> continuum,
    List<double[]> undefined,
    List<Warning> gaps) {
  /** Tells whether it is proven that the window holds no others. */
  public boolean isComplete() {
    return gaps.isEmpty();
  }

  public List<Equilibrium> stable() {
    return found.stream().filter(each -> each.stability() == Stability.STABLE).toList();
  }
}
