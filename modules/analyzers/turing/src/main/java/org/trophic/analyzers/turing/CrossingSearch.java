package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.trophic.numerics.Bracket;
import org.trophic.numerics.Vectors;
import org.trophic.space.UniformState;
import org.trophic.space.UniformStates;

/**
 * Follows a uniform equilibrium along a straight line in the parameters, and locates its crossings.
 *
 * <p>Method: Newton's, in steps that are halved where it fails, so that a branch is followed almost
 * to its fold. A change of sign of a test function is then narrowed by bisection.
 */
final class CrossingSearch {
  private static final int HALVINGS = 48;
  private static final int MOST_TRIALS = 200;

  private final UniformStates uniform;

  CrossingSearch(UniformStates uniform) {
    this.uniform = uniform;
  }

  /**
   * Returns an equilibrium at some values on the way to other parameters, which the last has if it
   * exists there.
   */
  List<UniformState> path(UniformState from, double[] to) {
    var path = new ArrayList<>(List.of(from));
    double done = 0;
    double step = 1;
    for (int trial = 0; done < 1 && step > 1e-6 && trial < MOST_TRIALS; trial++) {
      double next = Math.min(1, done + step);
      Optional<UniformState> moved =
          uniform
              .moved(path.getLast(), next == 1 ? to : between(from.parameters(), to, next))
              .filter(each -> each.dispersion().isDefined());
      moved.ifPresent(path::add);
      done = moved.isPresent() ? next : done;
      step = moved.isPresent() ? 1.5 * step : step / 2;
    }
    return path;
  }

  /** Returns the equilibrium at other parameters, if it reaches them. */
  Optional<UniformState> followed(UniformState from, double[] to) {
    return Optional.of(path(from, to).getLast()).filter(end -> Arrays.equals(end.parameters(), to));
  }

  private static double[] between(double[] from, double[] to, double fraction) {
    return Vectors.plus(from, fraction, Vectors.minus(to, from));
  }

  /** Returns the crossings of one type along a path. */
  List<Crossing> along(List<UniformState> path, Crossing.Type type) {
    var found = new ArrayList<Crossing>();
    boolean before = type.holds(path.getFirst().dispersion());
    for (int k = 1; k < path.size(); k++) {
      boolean after = type.holds(path.get(k).dispersion());
      if (after != before) {
        located(path.get(k - 1), path.get(k), type, after).ifPresent(found::add);
      }
      before = after;
    }
    return found;
  }

  private Optional<Crossing> located(
      UniformState a, UniformState b, Crossing.Type type, boolean growsAfter) {
    DoubleFunction<Optional<UniformState>> at =
        fraction -> uniform.moved(a, between(a.parameters(), b.parameters(), fraction));
    Bracket bracket =
        new Bracket(growsAfter ? 1 : 0, growsAfter ? 0 : 1)
            .narrowed(
                HALVINGS,
                fraction ->
                    at.apply(fraction).filter(each -> type.holds(each.dispersion())).isPresent());
    return at.apply(bracket.holds())
        .map(
            each -> new Crossing(type, each, type.test(each.dispersion()).wavenumber(), growsAfter))
        .filter(Crossing::isReal);
  }
}
