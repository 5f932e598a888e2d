package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;

/**
 * Finds, for each attractor, the smallest sudden change of state that leads to another.
 *
 * <p>Method: the search starts from the nearest cell of another basin, and from shocks to single
 * states, which leave a slice. It then shortens the best shock along its own line, and tries
 * directions around it. Shocks end inside the window, and their size is the Euclidean length in
 * units of the window's sides. They conserve any totals. Every shock reported was seen to leave the
 * basin, so its size is an upper bound on the true minimum.
 */
record Shocks(Model model, Slice slice, BasinAssignment assignment, BasinOrbits basinOrbits) {
  private static final int TRIALS = 32;
  private static final int TURNS = 6;
  private static final int MOST_ORIGINS = 200;

  /**
   * A jump from a point of an attractor (given by its catalogue index) to a point outside its
   * basin.
   */
  record Shock(int place, double[] from, double[] to, double size) {}

  List<Shock> smallest() {
    var shocks = new ArrayList<Shock>();
    List<AttractorCatalogue.Entry> entries = catalogue().entries();
    for (int place = 0; place < entries.size() && entries.size() > 1; place++) {
      List<double[]> outline = entries.get(place).outline();
      var origins = new ArrayList<double[]>();
      for (int k = 0; k < outline.size(); k += Math.ceilDiv(outline.size(), MOST_ORIGINS)) {
        origins.add(outline.get(k));
      }
      if (!origins.isEmpty()) {
        first(place, origins).map(shock -> improved(shock, outline)).ifPresent(shocks::add);
      }
    }
    return shocks;
  }

  private AttractorCatalogue catalogue() {
    return assignment.catalogues().getFirst();
  }

  private Optional<Shock> first(int place, List<double[]> origins) {
    var found = new ArrayList<Shock>();
    double[] widths = slice.widths();
    int gap = Math.ceilDiv(slice.size(), 100_000);
    for (int cell = 0; cell < slice.size(); cell += gap) {
      if (assignment.place(cell) >= 0 && assignment.place(cell) != place) {
        Shock shock = fromNearest(place, origins, slice.start(cell), widths);
        if (found.isEmpty() || shock.size < found.getLast().size) {
          found.add(shock);
        }
      }
    }
    if (widths.length > slice.states().length) {
      var targets = new ArrayList<double[]>();
      for (int k = 0; k < widths.length * TRIALS; k++) {
        double[] target = origins.get(k % origins.size()).clone();
        target[k / TRIALS] = slice.window().get(k / TRIALS).at((k % TRIALS + 0.5) / TRIALS);
        targets.add(target);
      }
      best(place, origins, targets).ifPresent(found::add);
    }
    return found.stream().min(Comparator.comparingDouble(Shock::size));
  }

  private Shock improved(Shock first, List<double[]> origins) {
    var random = new SplittableRandom(1);
    double[] widths = slice.widths();
    Shock best = shortened(first, origins);
    for (int turn = 0; turn < TURNS; turn++) {
      var targets = new ArrayList<double[]>();
      for (int k = 0; k < TRIALS; k++) {
        double[] target = best.to.clone();
        for (int i = 0; i < target.length; i++) {
          target[i] += random.nextDouble(-1, 1) * best.size * widths[i] / (1 << turn);
        }
        Shock trial = fromNearest(best.place, origins, target, widths);
        double shrink = (1 - 0.05 / (1 << (2 * turn))) * best.size / trial.size;
        targets.add(inWindow(Vectors.plus(trial.from, shrink, Vectors.minus(target, trial.from))));
      }
      Optional<Shock> better = best(best.place, origins, targets);
      if (better.isPresent() && better.get().size < best.size) {
        best = shortened(better.get(), origins);
      }
    }
    return best;
  }

  /** Moves a shock's end back along its line to the edge of the basin, to within a thousandth. */
  private Shock shortened(Shock shock, List<double[]> origins) {
    Shock best = shock;
    for (double span : new double[] {1, 1.0 / TRIALS}) {
      var targets = new ArrayList<double[]>();
      for (int k = 1; k < TRIALS; k++) {
        targets.add(Vectors.plus(best.to, span * k / TRIALS, Vectors.minus(best.from, best.to)));
      }
      best = best(shock.place, origins, targets).orElse(best);
    }
    return best;
  }

  /** Returns the smallest shock to any of the targets that leads to another attractor. */
  private Optional<Shock> best(int place, List<double[]> origins, List<double[]> wanted) {
    List<double[]> targets =
        slice
            .levels()
            .map(levels -> wanted.stream().map(levels.totals().level()::nearest).toList())
            .orElse(wanted);
    List<Fate> fates =
        basinOrbits.follow(targets.stream().map(Launch.of(model)::from).toList(), false);
    var leaving = new ArrayList<Shock>();
    for (int k = 0; k < targets.size(); k++) {
      int reached = catalogue().find(fates.get(k));
      if (reached >= 0 && reached != place) {
        leaving.add(fromNearest(place, origins, targets.get(k), slice.widths()));
      }
    }
    return leaving.stream().min(Comparator.comparingDouble(Shock::size));
  }

  private double[] inWindow(double[] point) {
    for (int i = 0; i < point.length; i++) {
      // Stay off the window's edge, where removing a whole species would always count as an escape.
      point[i] =
          Math.clamp(point[i], slice.window().get(i).at(1e-6), slice.window().get(i).at(1 - 1e-6));
    }
    return point;
  }

  private static Shock fromNearest(
      int place, List<double[]> origins, double[] to, double[] widths) {
    double[] nearest = origins.getFirst();
    double least = Double.POSITIVE_INFINITY;
    for (double[] origin : origins) {
      double squared = 0;
      for (int i = 0; i < to.length; i++) {
        double gap = (to[i] - origin[i]) / widths[i];
        squared += gap * gap;
      }
      if (squared < least) {
        least = squared;
        nearest = origin;
      }
    }
    return new Shock(place, nearest, to, Math.sqrt(least));
  }
}
