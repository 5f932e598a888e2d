package org.trophic.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.continuation.diagram.Solution;
import org.trophic.numerics.Vectors;

/**
 * The loop through one or more equilibria at which a branch ends.
 *
 * <p>A long period proves nothing, and nor does a parameter that has stopped moving, as it does
 * along a canard. A loop needs both, and a cycle that spends most of its time at true saddles or at
 * a true fold. The parameter settles exponentially in the period at a saddle, as its inverse square
 * at a fold, and as its inverse where the connections lie in invariant planes and cannot break.
 *
 * @param kind saddle, saddle-focus or saddle-node
 * @param share the varied parameter, as a share of its range
 */
record Loop(Station last, List<Saddle> saddles, String kind, double share, boolean approximate) {
  /** The growth of the period's logarithm over which the parameter must have been still. */
  private static final double SPAN = 0.2;

  private static final double SETTLED = 1e-9;
  private static final double NEARLY_SETTLED = 1e-4;

  BifurcationType type() {
    return saddles.size() == 1 ? BifurcationType.HOMOCLINIC : BifurcationType.HETEROCLINIC;
  }

  /** Returns the loop, if the last stations have reached it. Once they are stuck, near will do. */
  static Optional<Loop> endOf(List<Station> stations, boolean stuck) {
    Station last = stations.getLast();
    double spread = spread(stations);
    if (!(spread < NEARLY_SETTLED) || last.cycle().scope().forced) {
      return Optional.empty();
    }
    double share = last.cycle().shares()[0];
    double limit = limit(stations, stations.size() - 1);
    boolean steady = Math.abs(limit - limit(stations, stations.size() - 2)) < SETTLED;
    if (spread < SETTLED || (steady && spread < 1e-5) || stuck) {
      List<Saddle> saddles = saddlesOf(last.cycle());
      if (!saddles.isEmpty()) {
        String kind = saddles.stream().anyMatch(Saddle::isFocus) ? "saddle-focus" : "saddle";
        boolean extrapolated = spread >= SETTLED && Math.abs(limit - share) < 10 * spread;
        return Optional.of(
            new Loop(last, saddles, kind, extrapolated ? limit : share, !steady && spread > 1e-7));
      }
    }
    return spread < 1e-6 || stuck ? throughFolds(last) : Optional.empty();
  }

  /** Returns how far the parameters moved while the period last grew by the span. */
  static double spread(List<Station> stations) {
    Cycle last = stations.getLast().cycle();
    double spread = 0;
    for (Station station : stations.reversed()) {
      spread =
          Math.max(spread, Vectors.largest(Vectors.minus(station.cycle().shares(), last.shares())));
      if (!(station.slowing() > 0)) {
        break;
      }
      if (station.cycle().logPeriod() < last.logPeriod() - SPAN) {
        return spread;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the saddles at which a cycle spends most of its time, or none. */
  static List<Saddle> saddlesOf(Cycle cycle) {
    var saddles = new ArrayList<Saddle>();
    double reach = reach(cycle);
    for (double[] slow : Saddle.slowPoints(cycle)) {
      Saddle.near(cycle.scope(), slow, cycle.shares())
          .filter(saddle -> distance(saddle.point(), slow) < 1e-3 * reach)
          .ifPresent(saddle -> addIfNew(saddles, saddle, reach));
    }
    return dwell(cycle, saddles) > 0.5 ? saddles : List.of();
  }

  /** Returns how near a cycle comes to a saddle, as a share of its own size. */
  static double miss(Cycle cycle, Saddle saddle) {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < 4 * cycle.grid().intervals; j++) {
      double[] point = Saddle.pointAt(cycle, cycle.grid().phase(j / 4, j % 4 / 4.0));
      least = Math.min(least, distance(point, saddle.point()));
    }
    return least / reach(cycle);
  }

  /** Tells whether the cycle reached the loop itself, so that it can be followed in its place. */
  boolean isBreakable() {
    return saddles.getFirst().passingRate() > 0
        && !kind.equals("saddle-node")
        && Math.abs(share - last.cycle().shares()[0]) < 1e-7;
  }

  /** Returns the loop with the state and eigenvalues of its saddle, and the last cycle's extent. */
  Bifurcation point() {
    Saddle saddle = saddles.getFirst();
    Scope scope = last.cycle().scope();
    var solution =
        new Solution(
            scope.values(new double[] {share}),
            List.of(scope.plainChart().decode(saddle.point(), scope.parameters(saddle.shares()))),
            Double.POSITIVE_INFINITY,
            Shapes.solution(last).extremes(),
            saddle.eigenvalues());
    NormalForm form = NormalForm.NONE.withKind(kind);
    return new Bifurcation(type(), solution, approximate ? form.withStatus("approximate") : form);
  }

  /** Extrapolates the parameter from a station, as if it settled as some power of the period. */
  private static double limit(List<Station> stations, int index) {
    if (index < 1) {
      return Double.NaN;
    }
    Station now = stations.get(index);
    Station before = stations.get(index - 1);
    double slope = now.speed(0) / now.slowing();
    double fall = StrictMath.log(before.speed(0) / before.slowing() / slope);
    double power = fall / (now.cycle().logPeriod() - before.cycle().logPeriod());
    return power > 0.5 ? now.cycle().shares()[0] + slope / power : Double.NaN;
  }

  private static Optional<Loop> throughFolds(Station last) {
    Cycle cycle = last.cycle();
    double share = cycle.shares()[0];
    double left = last.speed(0) / last.slowing() / 2;
    double reach = reach(cycle);
    var folds = new ArrayList<Saddle>();
    for (double[] slow : Saddle.slowPoints(cycle)) {
      Saddle.foldNear(cycle.scope(), slow, share)
          .filter(fold -> Math.abs(fold.shares()[0] - share - left) < 0.1 * Math.abs(left))
          .ifPresent(fold -> addIfNew(folds, fold, reach));
    }
    return dwell(cycle, folds) > 0.5
        ? Optional.of(new Loop(last, folds, "saddle-node", folds.getFirst().shares()[0], false))
        : Optional.empty();
  }

  private static void addIfNew(List<Saddle> known, Saddle saddle, double reach) {
    if (known.stream().allMatch(each -> distance(each.point(), saddle.point()) > 1e-4 * reach)) {
      known.add(saddle);
    }
  }

  /** Returns the share of its period that a cycle spends close to some equilibria. */
  private static double dwell(Cycle cycle, List<Saddle> saddles) {
    double close = 0.03 * reach(cycle);
    double dwell = 0;
    for (int j = 0; j < cycle.grid().intervals; j++) {
      double[] point = Saddle.pointAt(cycle, cycle.grid().phase(j, 0.5));
      if (saddles.stream().anyMatch(saddle -> distance(saddle.point(), point) < close)) {
        dwell += cycle.grid().width(j);
      }
    }
    return dwell;
  }

  /** Returns about the cycle's diameter, in shares of the scales. */
  private static double reach(Cycle cycle) {
    double[] first = Saddle.pointAt(cycle, 0);
    double reach = 0;
    for (int j = 1; j < cycle.grid().intervals; j++) {
      reach = Math.max(reach, distance(first, Saddle.pointAt(cycle, cycle.grid().phase(j, 0))));
    }
    return reach;
  }

  private static double distance(double[] a, double[] b) {
    return Vectors.norm(Vectors.minus(a, b));
  }
}
