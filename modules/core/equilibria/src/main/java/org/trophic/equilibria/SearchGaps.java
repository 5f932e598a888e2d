package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.numerics.interval.Interval;

/** Says why a search may have missed something. */
final class SearchGaps {
  static final String SEARCH_INCOMPLETE = "search-incomplete";

  private static final int MOST_PLACES = 3;

  private SearchGaps() {}

  static Warning timeDependent(DeterministicModel deterministic) {
    return new Warning(
        "time-dependent",
        deterministic.isMap()
            ? "The map changes with time, and does not repeat within "
                + DeterministicModel.LONGEST_FORCING
                + " steps, so it has no equilibria or cycles in the usual sense."
                + " Set its forcing to zero, or follow an orbit."
            : "The equations change with time, so they have no equilibria in the usual sense."
                + " Set the forcing to zero, or follow an orbit.");
  }

  static Warning tooManySwitches() {
    return new Warning(
        SEARCH_INCOMPLETE,
        "The model has too many switches to try all their combinations, so an equilibrium that lies on"
            + " several thresholds at once may be missing.");
  }

  static List<Warning> of(
      RootProblem problem,
      List<Subdivision> searches,
      FoundRoots roots,
      boolean stopped,
      boolean full) {
    var gaps = new ArrayList<Warning>();
    Model model = problem.deterministic().model();
    String things = problem.isCycle() ? "cycles" : "equilibria";
    if (!roots.continuumSamples().isEmpty()
        || searches.stream().anyMatch(Subdivision::hasContinuum)) {
      gaps.add(
          new Warning(
              "continuum",
              "The "
                  + things
                  + " are not isolated: they form a continuum, as where an epidemic can end at any size."
                  + " One point stands for each curve or surface of them."));
    }
    var places = new LinkedHashSet<Warning>();
    var seen = new ArrayList<double[]>();
    for (Subdivision search : searches) {
      for (Interval[] box : search.hasContinuum() ? List.<Interval[]>of() : search.unsettled()) {
        double[] centre = Boxes.centre(box);
        if (seen.size() < MOST_PLACES
            && seen.stream().allMatch(x -> Vectors.distance(x, centre, problem.scales()) > 1e-3)) {
          seen.add(centre);
          Interval[] near = Boxes.around(centre, 1e-5, problem.scales(), 1e-8);
          String place = Words.state(model, FoundRoots.tidied(near, 4));
          places.add(unsettled(place, things, search.system().isContinuousOn(near)));
        }
      }
    }
    gaps.addAll(places);
    if (stopped) {
      gaps.add(
          new Warning(
              SEARCH_INCOMPLETE,
              full
                  ? "There are too many " + things + " to list them all. Choose a smaller window."
                  : "The interval search reached its limit of work, and Newton's method from many"
                      + (" starts took over, so some " + things + " may be missing.")
                      + " A smaller window helps, and so does equilibria --work."));
    }
    return List.copyOf(gaps);
  }

  private static Warning unsettled(String place, String things, boolean continuous) {
    return continuous
        ? new Warning(
            "multiple-root",
            ("Near " + place + " the equations are singular, as at a bifurcation,")
                + (" so rounding hides how many " + things + " lie there."))
        : new Warning(
            "singular-point",
            ("Near " + place + " the model has a pole, a jump or the edge of its domain,")
                + (" so it is not proven how many " + things + " lie there."));
  }
}
