package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;

/**
 * Points spread over all branches of equilibria along a parameter, however short a branch is.
 *
 * <p>Method: the parameter joins the states, interval subdivision covers the solutions with a few
 * hundred boxes for each choice of factors, and Newton's method goes from each box to a branch. So
 * a branch is missed only if it shares all its boxes with another, or if the work budget runs out.
 */
public final class BranchCover {
  private static final double OPERATIONS = 4e6;

  private BranchCover() {}

  /**
   * Returns states, each followed by its parameter value. The model must not depend on time.
   *
   * @param sizes the typical size of each state
   */
  public static List<double[]> of(
      Model model,
      List<Range> window,
      double[] sizes,
      String parameter,
      Range range,
      Runnable checkpoint) {
    List<Range> region = Stream.concat(window.stream(), Stream.of(range)).toList();
    var budget = new SearchBudget(checkpoint);
    var deterministic = new DeterministicModel(model, List.of(parameter));
    var problem =
        new RootProblem(deterministic, region, Vectors.join(sizes, Scales.of(range)), 1, 1, budget);
    var searches = new ArrayList<Subdivision>();
    budget.allow(OPERATIONS / 4);
    Subdivision.list(problem, new FoundRoots(problem), searches);
    var points = new ArrayList<double[]>();
    for (Subdivision search : searches) {
      budget.allow(OPERATIONS / searches.size());
      search.cover();
      budget.allow(OPERATIONS / searches.size());
      var local = new LocalSolver(search.system());
      for (Interval[] box : search.open()) {
        if (!budget.isSpent()) {
          local.simpleRootFrom(Boxes.centre(box)).filter(problem::holds).ifPresent(points::add);
        }
      }
    }
    return points;
  }
}
