package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Range;
import org.trophic.api.result.Warning;
import org.trophic.numerics.SwitchingSurface;
import org.trophic.numerics.Vectors;

/**
 * Finds a flow's pseudo-equilibria: the states on switching surfaces at which a convex combination
 * of the equations on both sides is zero.
 *
 * <p>Method: for each set of surfaces, the weights of the mixture join the unknowns, the surfaces
 * join the equations, and the search is that for equilibria. Source: Filippov, Differential
 * Equations with Discontinuous Righthand Sides (1988).
 */
final class SlidingSearch {
  /** The most surfaces considered together, which is as many as an orbit may slide along. */
  private static final int MOST_AT_ONCE = 4;

  private static final int MOST_SETS = 200;

  private final DeterministicModel deterministic;
  private final List<Equilibrium> found = new ArrayList<>();
  private final List<Warning> gaps = new ArrayList<>();

  SlidingSearch(
      DeterministicModel deterministic,
      List<Range> window,
      double[] scales,
      double operations,
      SearchBudget budget) {
    this.deterministic = deterministic;
    List<List<SwitchingSurface>> sets = sets();
    for (List<SwitchingSurface> set : sets) {
      List<Range> region =
          Stream.concat(window.stream(), Collections.nCopies(set.size(), new Range(0, 1)).stream())
              .toList();
      double[] sizes = Arrays.copyOf(scales, region.size());
      Arrays.fill(sizes, scales.length, sizes.length, 1);
      DeterministicModel blended = blended(set);
      var problem = new RootProblem(blended, region, sizes, 1, 1, budget);
      collect(blended, RootSearch.of(problem, operations / sets.size(), MOST_SETS), scales);
    }
  }

  List<Equilibrium> found() {
    return found;
  }

  List<Warning> gaps() {
    return gaps;
  }

  /** Returns the sets of surfaces that could meet in a point, smallest first. */
  private List<List<SwitchingSurface>> sets() {
    List<SwitchingSurface> surfaces =
        SwitchingSurface.in(deterministic.equationsAt(0), deterministic.states());
    int dimension = deterministic.states().size() - deterministic.totals().count();
    var sets = new ArrayList<List<SwitchingSurface>>(List.of(List.of()));
    for (int next = 0; next < sets.size(); next++) {
      List<SwitchingSurface> smaller = sets.get(next);
      int first = smaller.isEmpty() ? 0 : surfaces.indexOf(smaller.getLast()) + 1;
      for (int k = first; k < surfaces.size() && smaller.size() < dimension; k++) {
        if (sets.size() > MOST_SETS || smaller.size() == MOST_AT_ONCE) {
          gaps.add(SearchGaps.tooManySwitches());
          return sets.subList(1, sets.size());
        }
        sets.add(Stream.concat(smaller.stream(), Stream.of(surfaces.get(k))).toList());
      }
    }
    return sets.subList(1, sets.size());
  }

  private DeterministicModel blended(List<SwitchingSurface> set) {
    List<Expr> equations = deterministic.equationsAt(0);
    var weights = new ArrayList<Expr>();
    // A surface may be written in terms of an earlier switch, so the later one is blended first.
    for (SwitchingSurface surface : set.reversed()) {
      weights.add(Expr.variable("weight " + weights.size()));
      equations = new ArrayList<>(surface.blended(equations, weights.getLast()));
      equations.add(surface.value());
    }
    return deterministic.extended(weights, equations);
  }

  private void collect(DeterministicModel blended, RootSearch search, double[] scales) {
    boolean ordinary = false;
    var linearization = new SlidingLinearization(blended, deterministic.totals(), scales.length);
    for (FoundRoots.Root root : search.roots().distinct()) {
      double[] state = Arrays.copyOf(root.x(), scales.length);
      Optional<Equilibrium> sliding =
          linearization
              .at(root.x())
              .map(each ->
                  new Equilibrium(List.of(state), 1, each, root.proven(), root.onContinuum()));
      ordinary |= sliding.isEmpty();
      if (found.stream().noneMatch(known -> isSame(known.state(), state, scales))) {
        sliding.ifPresent(found::add);
      }
    }
    // At an ordinary equilibrium on the surface any weight will do, which only looks singular.
    for (Warning gap : search.gaps()) {
      if (!ordinary || gap.code().equals(SearchGaps.SEARCH_INCOMPLETE)) {
        gaps.add(gap);
      }
    }
  }

  static boolean isSame(double[] a, double[] b, double[] scales) {
    var sizes = new double[scales.length];
    Arrays.setAll(sizes, i -> Math.abs(a[i]) + 1e-6 * scales[i]);
    return Vectors.distance(a, b, sizes) < 1e-10;
  }
}
