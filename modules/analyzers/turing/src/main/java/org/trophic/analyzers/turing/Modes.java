package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.space.Grid;

/** The waves that a domain and its edges admit. */
final class Modes {
  private static final int MOST = 1000;
  private static final int FEWEST = 10;

  /**
   * A wave, by its number of half waves along each side, or of whole waves if that side is
   * periodic.
   */
  record Mode(int m, int n, double wavenumber) {}

  private Modes() {}

  /**
   * Returns the modes up to a wavenumber, or nothing if the edges do not let the equilibrium stand
   * or treat the states differently. Where there are too many, those nearest to a peak are kept.
   */
  static Optional<List<Mode>> of(Model model, double[] state, double peak, double limit) {
    Space space = Space.of(model).orElseThrow();
    Grid domain = Grid.of(model, 1, 1);
    for (Space.FixedEdge edge : space.edges()) {
      double value = model.evaluator(List.of(edge.value())).at(model.inputs(state, 0))[0];
      if (space.varies(List.of(edge.value()))
          || Graphs.nodes(List.of(edge.value())).contains(Expr.TIME)
          || !(Math.abs(value - state[edge.state()]) <= 1e-6 * Math.abs(value))) {
        return Optional.empty();
      }
    }
    var along = new double[2][1];
    var first = new int[2];
    for (int d = 0; d < domain.dimensions(); d++) {
      int fixed = 0;
      for (boolean upper : new boolean[] {false, true}) {
        int dimension = d;
        long count =
            space.edges().stream()
                .filter(edge -> edge.dimension() == dimension && edge.upper() == upper)
                .count();
        if (count > 0
            && space.transport().stream()
                .anyMatch(term ->
                    space.edges().stream()
                        .noneMatch(edge ->
                            edge.state() == term.state()
                                && edge.dimension() == dimension
                                && edge.upper() == upper))) {
          return Optional.empty();
        }
        fixed += count > 0 ? 1 : 0;
      }
      double unit =
          (space.dimensions().get(d).periodic() ? 2 : 1)
              * Math.PI
              / domain.extents().get(d).width();
      double shift = fixed == 1 ? 0.5 : 0;
      int most = domain.dimensions() == 1 ? 1_000_000 : 1000;
      first[d] = Math.min(fixed, 1);
      along[d] =
          IntStream.rangeClosed(first[d], (int) Math.clamp(limit / unit + 1, FEWEST, most))
              .mapToDouble(k -> (k - shift) * unit)
              .toArray();
    }
    var modes = new ArrayList<Mode>();
    for (int m = 0; m < along[0].length; m++) {
      for (int n = 0; n < along[1].length; n++) {
        modes.add(
            new Mode(
                m + first[0],
                n + first[1],
                Math.sqrt(along[0][m] * along[0][m] + along[1][n] * along[1][n])));
      }
    }
    modes.sort(Comparator.comparingDouble(Mode::wavenumber));
    double last = Math.max(limit, modes.get(FEWEST - 1).wavenumber);
    return Optional.of(
        modes.stream()
            .filter(mode -> mode.wavenumber <= last)
            .sorted(Comparator.comparingDouble(mode -> Math.abs(mode.wavenumber - peak)))
            .limit(MOST)
            .sorted(Comparator.comparingDouble(Mode::wavenumber))
            .toList());
  }

  static boolean areCutOff(List<Mode> modes) {
    return modes.size() == MOST;
  }
}
