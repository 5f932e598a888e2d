package org.trophic.continuation.diagram;

import java.util.List;
import org.trophic.continuation.EndReason;
import org.trophic.numerics.Stability;

/**
 * A branch of equilibria or cycles in one parameter, or a curve of bifurcations in two.
 *
 * @param object {@link #EQUILIBRIUM}, {@link #SLIDING}, {@link #CYCLE}, or the word of a {@link
 *     BifurcationType}
 * @param first why it stops at its first sample
 * @param last why it stops at its last
 */
public record Branch(String object, List<Sample> samples, EndReason first, EndReason last) {
  public static final String EQUILIBRIUM = "equilibrium";

  /** Pseudo-equilibria, which lie on a switching surface. */
  public static final String SLIDING = "sliding";

  public static final String CYCLE = "cycle";

  /**
   * A point of a branch.
   *
   * @param stability non-hyperbolic all along a curve of bifurcations
   * @param criticality on a curve of bifurcations; else {@code NONE}
   */
  public record Sample(Solution solution, Stability stability, Criticality criticality) {}
}
