package org.trophic.analyzers.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Vectors;

/** Finds the best constant efforts, and from there and from other first guesses the best policy. */
record PolicySearch(ControlProblem problem, Context context) {
  private static final int MOST_STEPS = 256;
  private static final double ACCURACY = 1e-6;
  private static final int TRIED = 16;
  private static final int ITERATIONS = 240;

  /**
   * What was found.
   *
   * @param error the most that halving the steps moves the end of one stage, relative to each
   *     state's size
   * @param blind what the same efforts are worth on those finer steps, with no correction
   */
  record Plans(PolicyPath constant, Improver.Outcome policy, double error, double blind) {}

  Optional<Plans> plan() {
    Stages stages = fineEnough(List.of(0.0, 0.5, 1.0));
    PolicyPath constant = bestConstant(stages);
    if (!Double.isFinite(constant.value())) {
      return Optional.empty();
    }
    var guesses = new ArrayList<>(List.of(constant));
    if (!context.isDraft()) {
      guesses.addAll(List.of(constant(stages, 0.6), farSighted(stages)));
    }
    var outcomes = new ArrayList<Improver.Outcome>();
    for (PolicyPath guess : guesses) {
      context.progress("Improving the policy", (double) outcomes.size() / guesses.size());
      if (Double.isFinite(guess.value())) {
        outcomes.add(
            new Improver(problem, stages)
                .improve(guess, context.isDraft() ? 15 : ITERATIONS, context::checkpoint));
      }
    }
    // Another candidate replaces one that converged only if it is better by more than rounding
    // error.
    Improver.Outcome best =
        outcomes.stream()
            .max(
                Comparator.comparingDouble(each ->
                    each.path().value()
                        + (each.converged() ? ACCURACY * Math.abs(each.path().value()) : 0)))
            .orElseThrow();
    var finer = new Stages(problem, 2 * stages.steps());
    double error = 0;
    for (int stage = 0; stage < problem.stages(); stage++) {
      double[][] points = best.path().points();
      double[] reached = Arrays.copyOf(finer.next(stage, points[stage]), problem.stateCount());
      error =
          Math.max(error, Vectors.distance(reached, points[stage + 1], Scales.of(problem.model())));
    }
    return Optional.of(
        new Plans(constant, best, error, best.path().replayed(problem, finer).value()));
  }

  /**
   * Returns a guess that is reached from a heavily discounted policy by lowering the discount rate
   * in steps. The heavily discounted problem is well conditioned, so this finds policies that hold
   * an unstable equilibrium.
   */
  private PolicyPath farSighted(Stages stages) {
    PolicyPath path = constant(stages, 0.3);
    for (double views : new double[] {32, 16, 8}) {
      ControlProblem hasty = problem.discounting(problem.discount() + views / problem.horizon());
      var own = new Stages(hasty, stages.steps());
      path = path.replayed(hasty, own);
      if (Double.isFinite(path.value())) {
        path = new Improver(hasty, own).improve(path, ITERATIONS / 8, context::checkpoint).path();
      }
    }
    return path.replayed(problem, stages);
  }

  /** Halves a flow's steps until low, middling and high efforts all keep their values. */
  private Stages fineEnough(List<Double> fractions) {
    var stages = new Stages(problem, 1);
    while (!problem.isMap() && stages.steps() < (context.isDraft() ? 8 : MOST_STEPS)) {
      var finer = new Stages(problem, 2 * stages.steps());
      double largest = 0;
      double change = 0;
      for (double fraction : fractions) {
        double coarse = constant(stages, fraction).value();
        double fine = constant(finer, fraction).value();
        largest = Math.max(largest, Double.isFinite(fine) ? Math.abs(fine) : 0);
        change =
            Math.max(
                change, Double.isFinite(fine) || stages.steps() < 32 ? Math.abs(fine - coarse) : 0);
      }
      if (change <= ACCURACY * largest) {
        break;
      }
      stages = finer;
    }
    return stages;
  }

  private PolicyPath constant(Stages stages, double fraction) {
    return constant(
        stages,
        IntStream.range(0, problem.efforts().size())
            .mapToDouble(j -> problem.bounds(j).at(fraction))
            .toArray());
  }

  private PolicyPath constant(Stages stages, double[] efforts) {
    context.checkpoint();
    return PolicyPath.of(problem, stages, (_, _) -> efforts);
  }

  /** Scans each effort in turn, over its bounds and then ever closer around the best value. */
  private PolicyPath bestConstant(Stages stages) {
    int count = problem.efforts().size();
    PolicyPath best = constant(stages, 0.5);
    double reach = 1;
    for (int round = 0; round < (context.isDraft() ? 2 : count == 1 ? 8 : 24); round++) {
      for (int j = 0; j < count; j++) {
        double[] around =
            Arrays.copyOfRange(
                best.points()[0], problem.stateCount(), problem.stateCount() + count);
        Range bounds = problem.bounds(j);
        double from = Math.max(bounds.from(), around[j] - reach * bounds.width());
        double to = Math.min(bounds.to(), around[j] + reach * bounds.width());
        int tried = round == 0 ? 2 * TRIED : TRIED / 2;
        for (int k = 0; k <= tried; k++) {
          double[] efforts = around.clone();
          efforts[j] = from + (to - from) * k / tried;
          PolicyPath path = constant(stages, efforts);
          best = path.value() > best.value() ? path : best;
        }
      }
      reach /= count > 1 ? 1.7 : round == 0 ? 2 * TRIED : 4;
    }
    return best;
  }
}
