package org.trophic.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.trophic.api.result.Warning;

/**
 * The roots of one problem, and why some may be missing: interval subdivision first, and Newton's
 * method for what that leaves open.
 */
record RootSearch(FoundRoots roots, List<Warning> gaps) {
  /**
   * Searches with about the given number of interval operations, until it has found about {@code
   * most} roots.
   */
  static RootSearch of(RootProblem problem, double operations, int most) {
    SearchBudget budget = problem.budget();
    var roots = new FoundRoots(problem);
    BooleanSupplier full = () -> roots.all().size() >= most;
    var searches = new ArrayList<Subdivision>();
    budget.allow(operations / 4);
    boolean listed = Subdivision.list(problem, roots, searches);
    budget.allow(listed ? operations : operations / 8);
    var active = new ArrayDeque<>(searches);
    while (!active.isEmpty()
        && !budget.isSpent()
        && roots.all().size() < (listed ? most : most / 2)) {
      Subdivision search = active.removeFirst();
      search.advance(16);
      if (!search.isDone()) {
        active.add(search);
      }
    }
    var starts = new ManyStarts(problem, roots, full);
    budget.allow(operations / 4);
    searches.forEach(starts::settle);
    boolean stopped = !listed || !active.isEmpty();
    if (stopped) {
      starts.followStart(operations);
      budget.allow(operations / 4);
      starts.explore(List.copyOf(active), !listed);
    }
    return new RootSearch(
        roots, SearchGaps.of(problem, searches, roots, stopped, full.getAsBoolean()));
  }
}
