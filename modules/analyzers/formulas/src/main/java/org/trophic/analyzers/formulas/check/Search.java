package org.trophic.analyzers.formulas.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.equilibria.Scales;

/** The search of the analyzer {@code equilibria}, for the points that no formula gives. */
public final class Search {
  private static final double EFFORT = 0.02;

  private Search() {}

  /** Returns the equilibria in the default window. */
  public static Equilibria inDefaultWindow(Model model, Runnable checkpoint) {
    var window = DefaultWindow.of(model, new Window(Map.of()), checkpoint);
    return EquilibriumSearch.of(model, window.ranges()).effort(0.2).checkpoint(checkpoint).run();
  }

  /** Returns the proven equilibria, in a window around the known ones, that are not among them. */
  static List<double[]> besides(Model model, List<double[]> known, Runnable checkpoint) {
    double[] scales = Scales.of(model);
    var window = new ArrayList<Range>();
    for (int i = 0; i < model.states().size(); i++) {
      double from = 0;
      double to = scales[i];
      for (double[] point : known) {
        from = Math.min(from, 2 * point[i]);
        to = Math.max(to, 2 * point[i]);
      }
      window.add(new Range(from, to));
    }
    return EquilibriumSearch.of(model, window)
        .effort(EFFORT)
        .checkpoint(checkpoint)
        .run()
        .found()
        .stream()
        .filter(Equilibrium::proven)
        .map(Equilibrium::state)
        .filter(point -> !isAmong(point, known, scales))
        .toList();
  }

  /** Tells whether a point is one of some others, given the scale of each state. */
  public static boolean isAmong(double[] point, List<double[]> known, double[] scales) {
    return known.stream().anyMatch(other -> isNear(point, other, scales));
  }

  private static boolean isNear(double[] a, double[] b, double[] scales) {
    for (int i = 0; i < a.length; i++) {
      if (!(Math.abs(a[i] - b[i]) <= 1e-6 * Math.abs(b[i]) + 1e-12 * scales[i])) {
        return false;
      }
    }
    return true;
  }
}
