package org.trophic.engines.fractional;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophic.numerics.Equations;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.fractional.FractionalSpectrum;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.numerics.totals.TotalsLevel;
import org.trophic.orbits.Launch;

/**
 * Recognises an orbit that tends to an equilibrium. With memory the distance shrinks only as t^-q,
 * so waiting for the orbit to arrive would take too long. It counts as converging once the
 * linearisation holds where it is, is stable, and the distance shrinks about as fast as that.
 */
final class ApproachedEquilibrium {
  /**
   * The linearisation holds where it misplaces the equilibrium by this fraction of the distance.
   */
  private static final double LINEAR = 0.05;

  /** An equilibrium, and whether only a special start leads to it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Found(double[] state, boolean unstable) {}

  private final CaputoSystem system;
  private final Map<List<String>, ConservedTotals> totalsByVaried = new HashMap<>();

  ApproachedEquilibrium(CaputoSystem system) {
    this.system = system;
  }

  Optional<Found> of(Launch launch, OrbitSamples window) {
    double[] parameters = launch.parameters();
    int last = window.size() - 1;
    TotalsLevel level = totals(parameters).levelAt(parameters).through(launch.start());
    Equations equations =
        level.on(x ->
            new Equations.Linear(
                system.rates(x, parameters, 0), system.jacobian(x, parameters, 0)));
    double[] end = window.state(last);
    boolean still = Vectors.largest(system.rates(launch.start(), parameters, 0)) == 0;
    double[] rest =
        still ? launch.start().clone() : Newton.solve(equations, end, system.scales).orElse(null);
    if (rest == null) {
      return Optional.empty();
    }
    Arrays.setAll(
        rest,
        i ->
            Math.abs(rest[i]) < 1e-12 * Math.min(system.scales[i], Math.abs(end[i])) || end[i] == 0
                ? 0
                : rest[i]);
    double[] orders = system.orders(parameters);
    int[] free = level.independent();
    double[][] jacobian = level.restricted(system.jacobian(rest, parameters, 0));
    int[] all = IntStream.range(0, free.length).toArray();
    int[] present = Arrays.stream(all).filter(k -> end[free[k]] != 0).toArray();
    Predicate<int[]> stableAmong =
        kept ->
            FractionalSpectrum.of(
                    Matrices.part(jacobian, kept),
                    Arrays.stream(kept).mapToDouble(k -> orders[free[k]]).toArray())
                .isStable();
    boolean arrived =
        IntStream.range(0, end.length)
            .allMatch(i -> Math.abs(end[i] - rest[i]) <= 1e-9 * Math.abs(rest[i]));
    return arrived || (approaches(window, rest, equations, orders) && stableAmong.test(present))
        ? Optional.of(new Found(rest, !stableAmong.test(all)))
        : Optional.empty();
  }

  private boolean approaches(
      OrbitSamples window, double[] rest, Equations equations, double[] orders) {
    int half = window.rowAt((window.time(0) + window.lastTime()) / 2);
    int early = farthest(window, rest, 0, half);
    int late = farthest(window, rest, half, window.size() - 1);
    double distance = Vectors.distance(window.state(late), rest, system.scales);
    double shrinking =
        StrictMath.pow(
            Math.max(window.time(0) / window.time(half), 0.25),
            Arrays.stream(orders).min().orElseThrow() / 2);
    if (distance < 1e-6) {
      return true;
    }
    double[] step =
        LinearSolver.of(equations.at(rest).jacobian())
            .solve(equations.at(window.state(late)).value());
    return distance <= shrinking * Vectors.distance(window.state(early), rest, system.scales)
        && Vectors.distance(Vectors.minus(window.state(late), step), rest, system.scales)
            <= LINEAR * distance;
  }

  private int farthest(OrbitSamples window, double[] rest, int first, int last) {
    int farthest = first;
    double most = 0;
    for (int row = first; row <= last; row++) {
      double distance = Vectors.distance(window.state(row), rest, system.scales);
      farthest = distance > most ? row : farthest;
      most = Math.max(most, distance);
    }
    return farthest;
  }

  private ConservedTotals totals(double[] parameters) {
    double[] own = system.model.values();
    return totalsByVaried.computeIfAbsent(
        IntStream.range(0, own.length)
            .filter(k -> own[k] != parameters[k])
            .mapToObj(k -> system.model.parameters().get(k).name())
            .toList(),
        varied -> ConservedTotals.of(system.model, varied));
  }
}
