package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.analyzers.fit.Objective.Point;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Work;
import org.trophic.numerics.Vectors;

/**
 * Walks one side of a profile likelihood: an unknown or a quantity is moved in steps, and the other
 * unknowns and the spreads are estimated anew at each.
 *
 * <p>Source: Raue and others, Bioinformatics 25 (2009), 1923-1929. A quantity is held by a penalty,
 * whose optimum lies exactly on the profile at the value that the quantity then has.
 */
final class Profiles {
  static final String STAGE = "Following the profiles";

  /**
   * The signed root of twice the drop, at the end of the interval. It is linear for a normal
   * estimate.
   */
  private static final double ROOT = Math.sqrt(2 * Profile.THRESHOLD);

  private static final double ROOT_PER_STEP = 0.55;

  /** A logarithm that has moved this far with no drop has reached zero or infinity. */
  private static final double REACH = 23;

  /** One that has moved this far before the model fails is taken as open too. */
  private static final double FAR = 6.9;

  private static final int MOST_STEPS = 80;

  /** A point of the profile. */
  private record Step(double position, Point point, double drop) {
    double root() {
      return Math.sqrt(2 * Math.max(0, drop));
    }
  }

  private final Unknowns unknowns;
  private final StageObjective objective;
  private final int index;
  private final @Nullable Derived derived;
  private final int side;
  private final Step origin;
  private final List<Step> steps = new ArrayList<>();
  private double[] slope;
  private double length;
  private final double scale;
  private final boolean hasEffect;

  private Profiles(
      FitProblem problem,
      Stage stage,
      double[] estimate,
      int index,
      @Nullable Derived derived,
      int side) {
    this.index = index;
    this.derived = derived;
    this.side = side;
    unknowns = problem.unknowns;
    objective = problem.objective(stage);
    Point best = objective.at(estimate);
    origin =
        new Step(derived == null ? estimate[index] : derived.at(List.of(estimate))[0], best, 0);
    double[] gradient =
        derived == null ? Vectors.axis(estimate.length, index) : derived.gradient(estimate);
    var covariance = new Covariance(problem, stage, best);
    hasEffect = derived != null || covariance.hasEffect(index);
    double error = covariance.error(gradient);
    boolean usable = error > 0 && Double.isFinite(error) && covariance.determines(gradient);
    slope =
        usable
            ? Vectors.times(1 / error / error, covariance.times(gradient))
            : new double[estimate.length];
    scale =
        derived == null || derived.logarithmic()
            ? 1
            : Math.max(Math.abs(origin.position), Vectors.largest(gradient));
    length = Math.min(usable ? ROOT_PER_STEP * error : Double.POSITIVE_INFINITY, scale / 2);
  }

  /** Returns the lower and the upper side of each unknown, and then of each quantity. */
  static List<Profile> run(FitProblem problem, Estimate estimate, int quantities, Context context) {
    Stage stage = estimate.stage();
    stage =
        stage.withTolerance(
            Math.clamp(
                1e-6 * estimate.relativeSpread(), stage.rtol(), Math.max(stage.rtol(), 1e-7)));
    Work work =
        Work.of(
            STAGE,
            2 * (problem.unknowns.size() + quantities),
            Vectors.join(stage.packed(), estimate.point().at()));
    return Fit.chunks(work, context).stream().map(Profile::unpacked).toList();
  }

  static double[] chunk(FitProblem problem, List<Derived> derived, double[] input, int chunk) {
    int index = chunk / 2;
    int size = problem.unknowns.size();
    // The coordinate of a negative unknown rises as its value falls.
    int side =
        (chunk % 2 == 0) == (index >= size || problem.unknowns.get(index).unit() > 0) ? -1 : 1;
    double[] estimate = Arrays.copyOfRange(input, Stage.NUMBERS, input.length);
    Stage stage = Stage.unpacked(input);
    if (!problem.objective(stage).at(estimate).isPossible()) {
      return new Profile(Profile.End.UNDECIDED, Double.NaN, new double[0], new double[0], estimate)
          .packed();
    }
    Derived quantity = index < size ? null : derived.get(index - size);
    var walk = new Profiles(problem, stage, estimate, index, quantity, side);
    Profile profile = walk.walk();
    // Even steps cannot resolve a limit that is orders of magnitude below the estimate.
    double share = profile.limit() / walk.origin.position;
    if (quantity != null && side < 0 && walk.origin.position > 0 && !(Math.abs(share) > 1e-3)) {
      Profile closer =
          new Profiles(problem, stage, estimate, index, quantity.inLogarithms(), side).walk();
      profile = closer.end() == Profile.End.CROSSED ? closer : profile;
    }
    return profile.packed();
  }

  private Profile walk() {
    if (!(length > 0) || !Double.isFinite(origin.position)) {
      return ended(Profile.End.UNDECIDED, Double.NaN);
    }
    double edge = edge();
    Step last = origin;
    int shortened = 0;
    for (int count = 0; count < MOST_STEPS && last.drop > -1; count++) {
      if (side * (last.position - edge) >= -1e-9 * scale) {
        return atEdge();
      }
      double wanted = side * Math.min(side * last.position + length, side * edge);
      Step next = solved(wanted, last, slope);
      boolean failed = !next.point.isPossible();
      if ((failed || next.root() - last.root() > 2.5 * ROOT_PER_STEP)
          && shortened < (failed && isFar(last) ? 4 : 14)) {

        shortened++;
        length = Math.abs(wanted - last.position) / 3;
        continue;
      }
      if (failed) {
        break;
      }
      steps.add(next);
      if (next.root() >= ROOT) {
        return crossed(last, next, edge);
      }
      double advance = side * (next.position - last.position);
      if (derived != null && advance < 1e-3 * length) {
        // The quantity can go no further, whatever the unknowns are.
        double limit = Math.abs(next.position) < 1e-4 * scale ? 0 : next.position;
        return ended(runsOff(next) ? Profile.End.OPEN : Profile.End.BOUND, limit);
      }
      slope = Vectors.times(side / advance, Vectors.minus(next.point.at(), last.point.at()));
      length *= Math.clamp(ROOT_PER_STEP / Math.max(next.root() - last.root(), 1e-9), 0.5, 2.5);
      length =
          Math.min(
              length, isLogarithmic() ? 4 : derived != null && derived.logarithmic() ? 2 : length);
      last = next;
    }
    return isFar(last) ? open() : ended(Profile.End.UNDECIDED, Double.NaN);
  }

  private boolean isLogarithmic() {
    return derived == null && unknowns.get(index).logarithmic();
  }

  private double edge() {
    double reach =
        origin.position
            + side * (isLogarithmic() ? REACH : 1e8 * Math.max(scale, Math.abs(origin.position)));
    if (derived != null) {
      return derived.logarithmic() ? origin.position + side * Unknown.FARTHEST : reach;
    }
    Unknown unknown = unknowns.get(index);
    // An estimate that has itself run off must be followed all the way back.
    double back = isLogarithmic() && side * origin.position < 0 ? side * REACH : reach;
    return unknown.isBounded(side)
        ? unknown.edge(side)
        : side * Math.min(side * back, side * unknown.edge(side));
  }

  private boolean isFar(Step step) {
    double distance = Math.abs(step.position - origin.position);
    return (derived != null || !unknowns.get(index).isBounded(side))
        && (isLogarithmic()
            ? distance > FAR || (!hasEffect && step.drop < 0.01)
            : distance > 1e3 * Math.max(scale, Math.abs(origin.position)));
  }

  private boolean runsOff(Step step) {
    return IntStream.range(0, unknowns.size())
        .anyMatch(k ->
            unknowns.get(k).logarithmic()
                && Math.abs(step.point.at()[k] - origin.point.at()[k]) > FAR);
  }

  private Profile atEdge() {
    return derived == null && unknowns.get(index).isBounded(side)
        ? ended(Profile.End.BOUND, unknowns.get(index).bound(side))
        : open();
  }

  private Profile open() {
    return ended(
        Profile.End.OPEN,
        derived == null ? unknowns.get(index).bound(side) : side * Double.POSITIVE_INFINITY);
  }

  private Profile crossed(Step inside, Step outside, double edge) {
    boolean blocked =
        IntStream.range(0, unknowns.size())
            .anyMatch(k ->
                unknowns.get(k).logarithmic()
                    && Math.abs(outside.point.at()[k]) >= Unknown.FARTHEST
                    && Math.abs(origin.point.at()[k]) < Unknown.FARTHEST);
    if (blocked && isFar(inside)) {
      return open();
    }
    Step near = inside;
    Step far = outside;
    for (int i = 0; i < 20 && Math.min(ROOT - near.root(), far.root() - ROOT) > 2e-3; i++) {
      double share =
          Math.clamp(
              (ROOT - near.root()) / (far.root() - near.root()), i < 2 ? 0 : 0.2, i < 2 ? 1 : 0.8);
      double[] chord =
          Vectors.times(
              1 / (far.position - near.position), Vectors.minus(far.point.at(), near.point.at()));
      Step middle = solved(near.position + share * (far.position - near.position), near, chord);
      if (!middle.point.isPossible() || !(side * middle.position > side * near.position)) {
        break;
      }
      steps.add(middle);
      near = middle.root() < ROOT ? middle : near;
      far = middle.root() < ROOT ? far : middle;
    }
    double limit =
        near.position
            + (far.position - near.position) * (ROOT - near.root()) / (far.root() - near.root());
    if (outside.root() < ROOT + 0.25 && side * (outside.position + side * length - edge) < 0) {
      // One more step shows the profile rising past the line in the figure.
      Optional.of(solved(outside.position + side * length, outside, slope))
          .filter(each -> each.point.isPossible())
          .ifPresent(steps::add);
    }
    return ended(Profile.End.CROSSED, value(limit));
  }

  private double value(double position) {
    return derived == null
        ? unknowns.get(index).value(position)
        : derived.logarithmic() ? StrictMath.exp(position) : position;
  }

  private Profile ended(Profile.End end, double limit) {
    steps.sort(Comparator.comparingDouble(step -> side * step.position));
    return new Profile(
        end,
        limit,
        steps.stream().mapToDouble(step -> value(step.position)).toArray(),
        steps.stream().mapToDouble(Step::drop).toArray(),
        steps.stream().min(Comparator.comparingDouble(Step::drop)).orElse(origin).point.at());
  }

  /** Finds the best point at a position, from a neighbour or from its extrapolation. */
  private Step solved(double position, Step from, double[] rates) {
    double[] lower = unknowns.edges(-1);
    double[] upper = unknowns.edges(1);
    double[] ahead = Vectors.plus(from.point.at(), position - from.position, rates);
    List<double[]> guesses =
        List.of(
            unknowns.clamped(Vectors.isFinite(ahead) ? ahead : from.point.at()),
            from.point.at().clone());
    Derived held = derived;
    if (held == null) {
      lower[index] = position;
      upper[index] = position;
      guesses.forEach(guess -> guess[index] = position);
    }
    Objective constrained =
        held == null ? objective : new Penalised(objective, held, position, 0.03 * length);
    Point start =
        constrained.at(guesses).stream()
            .min(Comparator.comparingDouble(Point::value))
            .orElseThrow();
    Point end =
        LevenbergMarquardt.from(
                constrained, start, lower, upper, 2e-5, objective.runsInLanes() ? 100 : 25)
            .point();
    return new Step(
        held == null ? position : held.at(List.of(end.at()))[0],
        end,
        end.scores().value() - origin.point.value());
  }
}
