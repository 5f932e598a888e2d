package org.trophic.analyzers.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Equations;
import org.trophic.numerics.JacobianEvaluator;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.EquilibriumEquations;

/**
 * The optimal equilibrium: a steady state of Pontryagin's conditions.
 *
 * <p>With H = profit + prices . f, it solves f = 0, dH/dx = discount prices, and dH/dE = 0 for each
 * effort that is not at a bound. For a map, f is the change in one step, and the prices are those
 * of the next step's stock discounted to the present. Newton's method starts where the policy moves
 * least, and at its mean, in case it pulses. The solution nearest to the policy is kept.
 *
 * @param point the states, and then the efforts
 * @param prices the shadow price of each state
 * @param distance how near the policy stays for a third of the time, in units of each state's size
 */
record Turnpike(double[] point, double[] prices, double profit, double distance) {
  /** A policy follows its turnpike if it stays this near, in units of each state's size. */
  private static final double NEAR = 0.02;

  private static final double ROUNDING = 1e-14;

  static Optional<Turnpike> near(ControlProblem problem, PolicyPath path) {
    Model model = problem.model();
    if (model.dependsOnTime() || Graphs.nodes(List.of(problem.profit())).contains(Expr.TIME)) {
      return Optional.empty();
    }
    int states = problem.stateCount();
    double[] scales = Scales.of(model);
    double[][] points = path.points();
    int stillest =
        IntStream.rangeClosed((problem.stages() - 1) / 4, 3 * (problem.stages() - 1) / 4)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    k -> Vectors.distance(Arrays.copyOf(points[k], states), points[k + 1], scales)))
            .orElseThrow();
    var conditions = new Conditions(problem);
    return Stream.of(points[stillest], middleMean(points))
        .flatMap(guess ->
            conditions.solve(guess, false).or(() -> conditions.solve(guess, true)).stream())
        .map(solution -> {
          double[] point = Arrays.copyOf(solution, points[0].length);
          for (int i = 0; i < states; i++) {
            point[i] = Math.abs(point[i]) < ROUNDING * scales[i] ? 0 : point[i];
          }
          double profit =
              model.evaluator(List.of(problem.profit())).at(problem.inputs(point, 0))[0];
          double[] distances =
              Arrays.stream(points)
                  .mapToDouble(each -> Vectors.distance(Arrays.copyOf(each, states), point, scales))
                  .sorted()
                  .toArray();
          double distance = distances[distances.length / 3];
          return new Turnpike(
              point, Arrays.copyOfRange(solution, point.length, solution.length), profit, distance);
        })
        // A stock of zero satisfies the conditions in any harvested model, whether or not it is
        // optimal.
        .filter(found ->
            found.isReached() || Arrays.stream(found.point(), 0, states).anyMatch(x -> x != 0))
        .min(Comparator.comparingDouble(Turnpike::distance));
  }

  /** Tells whether the policy stays near it. */
  boolean isReached() {
    return distance < NEAR;
  }

  private static double[] middleMean(double[][] points) {
    int from = points.length / 4;
    int to = points.length - from;
    var mean = new double[points[0].length];
    for (int k = from; k < to; k++) {
      mean = Vectors.plus(mean, 1.0 / (to - from), points[k]);
    }
    return mean;
  }

  /** The equations, in the unknowns states, efforts and prices: f, dH/dE, then the adjoint's. */
  private static final class Conditions {
    private final ControlProblem problem;
    private final int states;
    private final int decided;
    private final int size;
    private final JacobianEvaluator evaluator;

    Conditions(ControlProblem problem) {
      this.problem = problem;
      Model model = problem.model();
      states = problem.stateCount();
      var unknowns = new ArrayList<>(problem.unknowns());
      decided = unknowns.size();
      size = decided + states;
      var equations = new ArrayList<>(EquilibriumEquations.residuals(model));
      Expr hamiltonian = model.withoutNoise(List.of(problem.profit())).getFirst();
      for (int i = 0; i < states; i++) {
        unknowns.add(Expr.variable("price " + i));
        hamiltonian = hamiltonian.plus(unknowns.getLast().times(equations.get(i)));
      }
      // The equation of a total's dependent state follows from the others, and does not determine
      // the total.
      problem
          .totals()
          .ifPresent(totals -> {
            for (int k = 0; k < totals.count(); k++) {
              equations.set(totals.dependentStates()[k], totals.excesses().get(k));
            }
          });
      for (int j = states; j < decided; j++) {
        equations.add(hamiltonian.derivative(unknowns.get(j)));
      }
      for (int i = 0; i < states; i++) {
        equations.add(
            hamiltonian
                .derivative(unknowns.get(i))
                .minus(unknowns.get(decided + i).times(problem.discount())));
      }
      var values = new HashMap<Expr, Expr>();
      model.parameters().stream()
          .filter(parameter -> !unknowns.contains(parameter.expr()))
          .forEach(parameter ->
              values.put(parameter.expr(), Expr.constant(model.value(parameter.name()))));
      evaluator =
          JacobianEvaluator.of(
              Graphs.substitute(equations, values), unknowns, all -> Evaluator.of(all, unknowns));
    }

    /** Solves from a guess, with its efforts that are at a bound held there, or with none held. */
    Optional<double[]> solve(double[] guess, boolean freed) {
      var held = new boolean[decided];
      for (int j = states; j < decided; j++) {
        Range bounds = problem.bounds(j - states);
        held[j] = !freed && (guess[j] <= bounds.from() || guess[j] >= bounds.to());
      }
      double[] start = withPrices(guess);
      double[] scales = Arrays.copyOf(Scales.of(problem.model()), size);
      for (int k = states; k < size; k++) {
        scales[k] =
            k < decided
                ? problem.bounds(k - states).width()
                : Math.max(Math.abs(start[k]), 1e-6 * Vectors.largest(start));
      }
      Equations equations =
          unknowns -> {
            Equations.Linear linear = evaluator.at(unknowns);
            for (int j = states; j < decided; j++) {
              linear.value()[j] = held[j] ? unknowns[j] - guess[j] : linear.value()[j];
              linear.jacobian()[j] = held[j] ? Vectors.axis(size, j) : linear.jacobian()[j];
            }
            return linear;
          };
      return Newton.solve(equations, start, scales)
          .filter(solution -> isAdmissible(solution, held));
    }

    /** Adds the prices that solve the adjoint's equations, which are linear in them. */
    private double[] withPrices(double[] guess) {
      Equations.Linear linear = evaluator.at(Arrays.copyOf(guess, size));
      var matrix = new double[states][];
      Arrays.setAll(matrix, i -> Arrays.copyOfRange(linear.jacobian()[decided + i], decided, size));
      double[] prices =
          LinearSolver.of(matrix)
              .solve(Vectors.times(-1, Arrays.copyOfRange(linear.value(), decided, size)));
      return Vectors.join(guess, Vectors.isFinite(prices) ? prices : new double[states]);
    }

    /** A free effort must lie within its bounds, and a held one must press against its bound. */
    private boolean isAdmissible(double[] solution, boolean[] held) {
      double[] derivatives = evaluator.at(solution).value();
      for (int j = states; j < decided; j++) {
        Range bounds = problem.bounds(j - states);
        boolean presses = solution[j] < bounds.at(0.5) ? derivatives[j] <= 0 : derivatives[j] >= 0;
        if (held[j] ? !presses : !bounds.contains(solution[j])) {
          return false;
        }
      }
      return true;
    }
  }
}
