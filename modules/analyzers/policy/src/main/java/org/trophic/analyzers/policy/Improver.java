package org.trophic.analyzers.policy;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * Improves a policy to a local optimum.
 *
 * <p>Method: differential dynamic programming with bounds on the efforts. A backward pass carries
 * the exact adjoint and a quadratic model of the value, whose curvature comes from differences of
 * exact derivatives. A forward pass simulates the feedback rule that this gives. Being of second
 * order, it copes with profit that is linear in the effort, where gradient methods converge very
 * slowly.
 *
 * <p>Source: Tassa, Mansard and Todorov, Control-limited differential dynamic programming, ICRA
 * 2014.
 */
final class Improver {
  private static final double DIFFERENCE = 1e-6;
  private static final double CONVERGED = 1e-11;
  private static final double LEAST_DAMPING = 1e-10;
  private static final double MOST_DAMPING = 1e8;

  /** A policy, and whether no nearby one is better. */
  record Outcome(PolicyPath path, boolean converged) {}

  /** How the efforts of each stage should change: a fixed part, and a feedback on the state. */
  private record Rule(double[][] shifts, double[][][] responses, double promised) {}

  private final ControlProblem problem;
  private final Stages stages;
  private final int states;
  private final int efforts;
  private final double[] sizes;

  Improver(ControlProblem problem, Stages stages) {
    this.problem = problem;
    this.stages = stages;
    this.states = problem.stateCount();
    this.efforts = problem.efforts().size();
    this.sizes =
        Vectors.join(
            Scales.of(problem.model()),
            IntStream.range(0, efforts).mapToDouble(j -> problem.bounds(j).width()).toArray());
  }

  Outcome improve(PolicyPath first, int iterations, Runnable checkpoint) {
    PolicyPath path = first;
    double damping = 1e-3;
    for (int iteration = 0; iteration < iterations && damping < MOST_DAMPING; iteration++) {
      checkpoint.run();
      Optional<Rule> rule = backward(path, damping);
      Optional<PolicyPath> better = rule.isEmpty() ? Optional.empty() : forward(path, rule.get());
      if (rule.isPresent()
          && rule.get().promised <= CONVERGED * Math.abs(path.value())
          && (damping <= 1e-3 || rule.get().promised == 0)) {
        return new Outcome(better.orElse(path), true);
      }
      damping = better.isPresent() ? Math.max(LEAST_DAMPING, damping / 4) : damping * 8;
      path = better.orElse(path);
    }
    return new Outcome(path, false);
  }

  /** Returns the rule, unless the damped model fails to be concave in the efforts somewhere. */
  private Optional<Rule> backward(PolicyPath path, double damping) {
    var shifts = new double[problem.stages()][];
    var responses = new double[problem.stages()][][];
    var adjoint = new double[states];
    var curvature = new double[states][states];
    double promised = 0;
    double unit = profitUnit(path);
    for (int stage = problem.stages() - 1; stage >= 0; stage--) {
      double[] point = path.points()[stage];
      double[] prices = Vectors.join(Vectors.times(problem.factor(), adjoint), 1);
      double[][] derivatives = stages.derivatives(stage, point);
      double[] gradient = Matrices.times(Matrices.transposed(derivatives), prices);
      double[][] hessian = hessian(stage, point, derivatives, prices, gradient, curvature);
      // Damping the states too keeps the next orbit near this one, even where it is unstable.
      for (int i = 0; i < sizes.length; i++) {
        hessian[i][i] -= damping * unit / (sizes[i] * sizes[i]);
      }
      var damped = new double[efforts][efforts];
      for (int j = 0; j < efforts; j++) {
        damped[j] = Arrays.copyOfRange(hessian[states + j], states, states + efforts);
      }
      double[] shift = shift(point, gradient, damped);
      int[] free =
          IntStream.range(0, efforts)
              .filter(j -> isInside(j, point[states + j] + shift[j]))
              .toArray();
      double[][] among = picked(damped, free, free);
      if (!Vectors.isFinite(shift) || !isConcave(among)) {
        return Optional.empty();
      }
      // The change of states and efforts that a change of the states brings about under the rule.
      double[][] follows = Arrays.copyOf(Matrices.identity(states), states + efforts);
      Arrays.setAll(follows, i -> i < states ? follows[i] : new double[states]);
      for (int i = 0; i < states && free.length > 0; i++) {
        int column = i;
        double[] response =
            LinearSolver.of(among)
                .solve(IntStream.of(free).mapToDouble(j -> -hessian[states + j][column]).toArray());
        for (int k = 0; k < free.length; k++) {
          follows[states + free[k]][i] = response[k];
        }
      }
      double[] step = Vectors.join(new double[states], shift);
      double[] curved = Matrices.times(hessian, step);
      promised =
          problem.factor() * promised + Vectors.dot(step, gradient) + Vectors.dot(step, curved) / 2;
      adjoint = Matrices.times(Matrices.transposed(follows), Vectors.plus(gradient, 1, curved));
      curvature = Matrices.times(Matrices.transposed(follows), Matrices.times(hessian, follows));
      shifts[stage] = shift;
      responses[stage] = Arrays.copyOfRange(follows, states, states + efforts);
    }
    return Optional.of(new Rule(shifts, responses, promised));
  }

  /** Returns the size of a stage's profit, and of what the efforts can do to it. */
  private double profitUnit(PolicyPath path) {
    double unit = Double.MIN_NORMAL;
    for (int stage = 0; stage < problem.stages(); stage += Math.ceilDiv(problem.stages(), 8)) {
      double[] derivatives = stages.derivatives(stage, path.points()[stage])[states];
      for (int i = 0; i < derivatives.length; i++) {
        unit = Math.max(unit, Math.abs(derivatives[i]) * sizes[i]);
      }
    }
    return unit;
  }

  private double[][] hessian(
      int stage,
      double[] point,
      double[][] derivatives,
      double[] prices,
      double[] gradient,
      double[][] curvature) {
    double[][] motion = Arrays.copyOf(derivatives, states);
    double[][] hessian =
        Matrices.times(Matrices.transposed(motion), Matrices.times(curvature, motion));
    Arrays.setAll(hessian, i -> Vectors.times(problem.factor(), hessian[i]));
    for (int i = 0; i < point.length; i++) {
      double change = DIFFERENCE * sizes[i];
      double[] moved = point.clone();
      moved[i] += change;
      double[] other =
          Matrices.times(Matrices.transposed(stages.derivatives(stage, moved)), prices);
      for (int j = 0; j < point.length; j++) {
        double half = (other[j] - gradient[j]) / change / 2;
        hessian[i][j] += half;
        hessian[j][i] += half;
      }
    }
    return hessian;
  }

  /** Maximises the quadratic model within the bounds, one effort at a time. */
  private double[] shift(double[] point, double[] gradient, double[][] damped) {
    var shift = new double[efforts];
    for (int k = 0; k < (efforts == 1 ? 1 : 100 * efforts); k++) {
      int j = k % efforts;
      double derivative = gradient[states + j] + Vectors.dot(damped[j], shift);
      Range bounds = problem.bounds(j);
      double now = point[states + j] + shift[j];
      boolean held =
          (now <= bounds.from() && derivative <= 0) || (now >= bounds.to() && derivative >= 0);
      if (!held) {
        double wanted = damped[j][j] < 0 ? now - derivative / damped[j][j] : Double.NaN;
        shift[j] = Math.clamp(wanted, bounds.from(), bounds.to()) - point[states + j];
      }
    }
    return shift;
  }

  private boolean isInside(int effort, double value) {
    Range bounds = problem.bounds(effort);
    return value > bounds.at(1e-12) && value < bounds.at(1 - 1e-12);
  }

  private static double[][] picked(double[][] matrix, int[] rows, int[] columns) {
    return IntStream.of(rows)
        .mapToObj(i -> IntStream.of(columns).mapToDouble(j -> matrix[i][j]).toArray())
        .toArray(double[][]::new);
  }

  /** Sylvester's test: the leading minors alternate in sign. */
  private static boolean isConcave(double[][] matrix) {
    for (int size = 1; size <= matrix.length; size++) {
      int[] leading = IntStream.range(0, size).toArray();
      if (LinearSolver.of(picked(matrix, leading, leading)).determinantSign()
          != (size % 2 == 0 ? 1 : -1)) {
        return false;
      }
    }
    return true;
  }

  private Optional<PolicyPath> forward(PolicyPath old, Rule rule) {
    for (double fraction : new double[] {1, 0.5, 0.2, 0.05}) {
      PolicyPath tried =
          PolicyPath.of(
              problem,
              stages,
              (stage, state) -> efforts(old.points()[stage], state, rule, stage, fraction));
      if (tried.value() > old.value()) {
        return Optional.of(tried);
      }
    }
    return Optional.empty();
  }

  private double[] efforts(double[] old, double[] state, Rule rule, int stage, double fraction) {
    double[] drift = Vectors.minus(state, Arrays.copyOf(old, states));
    var chosen = new double[efforts];
    for (int j = 0; j < efforts; j++) {
      double wanted =
          old[states + j]
              + fraction * rule.shifts[stage][j]
              + Vectors.dot(rule.responses[stage][j], drift);
      chosen[j] = Math.clamp(wanted, problem.bounds(j).from(), problem.bounds(j).to());
    }
    return chosen;
  }
}
