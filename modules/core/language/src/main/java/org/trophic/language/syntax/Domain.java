package org.trophic.language.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophic.language.syntax.ModelSyntax.Ends;

/**
 * The lines {@code space} and {@code boundary} of a model, as they were written.
 *
 * @param unstarted the states that are given no start, so that a simulation chooses one
 */
public record Domain(List<Extent> extents, List<Edge> edges, Set<String> unstarted) {
  /** A coordinate, and its ends in the parameters. */
  public record Extent(String coordinate, Ends ends, boolean periodic) {}

  /** A state's fixed value: on one edge if that is named, and else on all that are not periodic. */
  public record Edge(String state, Node value, Optional<Side> side) {}

  /** One end of a dimension. */
  public record Side(int dimension, boolean upper) {}

  /** Returns the value of the coordinate on a side. */
  public Node position(Side side) {
    Ends ends = extents.get(side.dimension).ends;
    return side.upper ? ends.to() : ends.from();
  }

  /** Returns this domain with other states left without a start. */
  public Domain withUnstarted(Collection<String> states) {
    return new Domain(extents, edges, Set.copyOf(states));
  }
}
