package org.trophic.analyzers.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophic.analyzers.fit.LevenbergMarquardt.Minimum;
import org.trophic.analyzers.fit.Objective.Point;

/**
 * One search, from a start of its own to a local optimum.
 *
 * <p>Cycles give the likelihood many optima, because an orbit that is out of phase with the data
 * fits worse than a flat line. So most searches begin on an easier problem. Either the orbit is
 * moved to each observation, as in multiple shooting, and then less and less so; or the first times
 * are fitted, and then more and more.
 */
final class LocalSearch {
  /** How the real problem is approached. */
  enum Approach {
    DIRECT,
    NUDGED,
    GROWING
  }

  /** The half-widths, in logarithms, of the boxes from which starts are drawn in turn. */
  private static final double[] SPREADS = {2.3, 1.2, 4.6, 2.3, 0.4, 2.3, 9.2};

  private final FitProblem problem;
  private final Stage real;
  private final Unknowns unknowns;

  LocalSearch(FitProblem problem, Stage real) {
    this.problem = problem;
    this.real = real;
    unknowns = problem.unknowns;
  }

  /**
   * Runs search number {@code index}. The first three start at the centre, and the rest about it.
   */
  Minimum run(double[] centre, int index) {
    Approach eased = problem.canNudge(real) ? Approach.NUDGED : Approach.GROWING;
    if (index < 3) {
      return index == 0 ? from(centre, Approach.DIRECT) : from(fromData(problem, centre), eased);
    }
    Approach approach =
        index % 4 == 3 ? Approach.GROWING : index % 8 == 5 ? Approach.DIRECT : eased;
    var random = new SplittableRandom(problem.settings.seed() * 100_003 + index);
    StageObjective first = problem.objective(stages(approach).getFirst());
    Optional<double[]> speed = TimeScaling.direction(problem, centre);
    List<double[]> candidates =
        Stream.generate(() -> candidate(centre, speed, index, random))
            .limit(first.runsInLanes() ? 32 : 6)
            .toList();
    return from(
        first.at(candidates).stream()
            .min(Comparator.comparingDouble(Point::value))
            .orElseThrow()
            .at(),
        approach);
  }

  private List<Stage> stages(Approach approach) {
    return switch (approach) {
      case DIRECT -> List.of(real.eased(0, 1));
      case NUDGED -> List.of(real.eased(1, 1), real.eased(0.3, 1), real.eased(0.06, 1));
      case GROWING ->
          DoubleStream.of(0.12, 0.2, 0.33, 0.55, 1)
              .mapToObj(share -> real.eased(0, share))
              .toList();
    };
  }

  Minimum from(double[] start, Approach approach) {
    double[] at = start;
    boolean direct = approach == Approach.DIRECT && problem.objective(real).at(start).isPossible();
    for (Stage stage : direct ? List.<Stage>of() : stages(approach)) {
      at = reined(descend(stage, at, 0.02, 25).point().at(), start, stage);
    }
    if (!problem.objective(real).at(at).isPossible()) {
      at = descend(real.eased(0, 1), at, 1e-3, 40).point().at();
    }
    return descend(real, at, 1e-4, 60);
  }

  /**
   * An easy problem may not determine an unknown, which then drifts towards zero or infinity. It is
   * put back if that costs little, since no later gradient could bring it back.
   */
  private double[] reined(double[] found, double[] start, Stage stage) {
    double[] at = found;
    for (int k = 0; k < at.length; k++) {
      if (unknowns.get(k).logarithmic() && Math.abs(at[k] - start[k]) > 5) {
        double[] back = at.clone();
        back[k] = start[k] + Math.copySign(1.5, at[k] - start[k]);
        List<Point> both = problem.objective(stage).at(List.of(at, back));
        at = both.getLast().value() < both.getFirst().value() + 3 ? back : at;
      }
    }
    return at;
  }

  Minimum descend(Stage stage, double[] start, double tolerance, int iterations) {
    StageObjective objective = problem.objective(stage);
    return LevenbergMarquardt.from(
        objective,
        objective.at(start),
        unknowns.edges(-1),
        unknowns.edges(1),
        tolerance,
        iterations);
  }

  /** Returns a point with each observed state starting at its first observation. */
  static double[] fromData(FitProblem problem, double[] point) {
    Unknowns unknowns = problem.unknowns;
    double[] moved = point.clone();
    for (int k = 0; k < moved.length; k++) {
      moved[k] = firstObserved(problem, unknowns.get(k)).orElse(moved[k]);
    }
    return unknowns.clamped(moved);
  }

  private static OptionalDouble firstObserved(FitProblem problem, Unknown unknown) {
    return problem.data.treatments().get(Math.max(0, unknown.treatment())).series().stream()
        .filter(series ->
            unknown.isState() && series.quantity().expr().equals(unknown.variable().expr()))
        .flatMapToDouble(series -> Arrays.stream(series.values()))
        .map(unknown::coordinate)
        .filter(Double::isFinite)
        .findFirst();
  }

  private double[] candidate(
      double[] centre, Optional<double[]> speed, int index, SplittableRandom random) {
    double spread = SPREADS[index % SPREADS.length];
    double pace = speed.isPresent() ? random.nextDouble(-spread, spread) : 0;
    var point = new double[centre.length];
    for (int k = 0; k < point.length; k++) {
      Unknown unknown = unknowns.get(k);
      double low = unknown.edge(-1);
      double high = unknown.edge(1);
      double shift = random.nextDouble(-spread, spread);
      OptionalDouble observed = firstObserved(problem, unknown);
      if (observed.isPresent()) {
        point[k] = observed.getAsDouble() + shift / 8;
      } else if (unknown.isBounded(-1) && unknown.isBounded(1) && high - low < 4 * spread) {
        point[k] = random.nextDouble(low, high);
      } else if (index % 3 == 0 && unknown.variable().range().isPresent()) {
        point[k] = unknown.coordinate(unknown.variable().range().get().at(random.nextDouble()));
      } else if (unknown.logarithmic()) {
        point[k] = centre[k] + shift + (speed.isPresent() ? pace * speed.get()[k] : 0);
      } else {
        point[k] = centre[k] + StrictMath.sinh(shift);
      }
      point[k] = Double.isFinite(point[k]) ? point[k] : centre[k] + shift;
      point[k] =
          point[k] > high ? 2 * high - point[k] : point[k] < low ? 2 * low - point[k] : point[k];
    }
    return unknowns.clamped(point);
  }
}
