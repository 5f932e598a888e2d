package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.language.WrittenStarts;
import org.trophic.numerics.TermSizes;
import org.trophic.numerics.Vectors;
import org.trophic.observations.Series;
import org.trophic.observations.Treatment;
import org.trophic.orbits.Launch;

/**
 * A start in the data's own units, for when the model's values are far from them.
 *
 * <p>Method: the states are given the sizes of their observations. The unknowns are then chosen, by
 * least squares in the logarithms, so that the terms of each sum are of one size, each state
 * changes on the time scale of the data, and each output has the size of its column.
 */
final class BalancedStart implements Objective {
  /** How weakly an unknown that the sizes leave open is drawn to the model's own value. */
  private static final double RIDGE = 0.01;

  private static final int MOST_CONDITIONS = 2000;
  private static final double STEP = 1e-4;

  private final FitProblem problem;
  private final double[] initial;
  private final List<Expr> ratios = new ArrayList<>();

  /** The size of each state that is observed itself. */
  private final Map<Integer, Double> sizes = new HashMap<>();

  private final Set<Expr> exponents = new HashSet<>();
  private final Evaluator evaluator;

  private BalancedStart(FitProblem problem) {
    this.problem = problem;
    initial = problem.unknowns.initial();
    Model model = problem.model;
    Treatment data = problem.data.treatments().getFirst();
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    var inputs = new HashMap<Expr, Expr>();
    data.inputs()
        .series()
        .forEach(each -> inputs.put(each.quantity().expr(), Expr.constant(size(each))));
    UnaryOperator<List<Expr>> plain =
        list -> Graphs.substitute(Delays.atEquilibrium(model, model.withoutNoise(list)), inputs);
    List<Expr> rates = plain.apply(model.equations());
    double pace = model.kind() == ModelKind.MAP ? 1 : pace(data);
    List<Expr> rateSizes = TermSizes.of(rates);
    for (int i = 0; i < states.size(); i++) {
      ratios.add(rateSizes.get(i).over(states.get(i).times(2 * pace)));
    }
    var all = new ArrayList<>(rates);
    for (Series series : data.series().stream().filter(each -> size(each) > 0).toList()) {
      Expr observed = plain.apply(List.of(series.quantity().expr())).getFirst();
      all.add(observed);
      ratios.add(TermSizes.of(List.of(observed)).getFirst().over(Expr.constant(size(series))));
      if (states.contains(observed)) {
        Arrays.stream(WrittenStarts.withLags(model, observed.name()))
            .forEach(i -> sizes.put(i, size(series)));
      }
    }
    Delays.of(model).values().forEach(value -> ratios.add(value.lag().times(pace)));
    Graphs.nodes(all).forEach(this::addBalance);
    evaluator = model.evaluator(ratios.subList(0, Math.min(ratios.size(), MOST_CONDITIONS)));
  }

  static double[] of(FitProblem problem) {
    var balance = new BalancedStart(problem);
    Unknowns unknowns = problem.unknowns;
    double[] lower = unknowns.edges(-1);
    double[] upper = unknowns.edges(1);
    for (int k = 0; k < lower.length; k++) {
      if (!unknowns.get(k).logarithmic()
          || balance.exponents.contains(unknowns.get(k).variable().expr())) {
        lower[k] = balance.initial[k];
        upper[k] = balance.initial[k];
      }
    }
    return LevenbergMarquardt.from(balance, balance.at(balance.initial), lower, upper, 1e-3, 60)
        .point()
        .at();
  }

  private static double size(Series series) {
    return Arrays.stream(series.values()).map(Math::abs).average().orElse(0);
  }

  /** Returns the angular frequency at which a series passes between its low and its high values. */
  private static double pace(Treatment data) {
    int fewest = Integer.MAX_VALUE;
    for (Series series : data.series().stream().filter(each -> each.size() > 3).toList()) {
      double[] sorted = Arrays.stream(series.values()).sorted().toArray();
      int passes = 0;
      int side = 0;
      for (double value : series.values()) {
        int now =
            value <= sorted[sorted.length / 4]
                ? -1
                : value >= sorted[3 * sorted.length / 4] ? 1 : side;
        passes += now * side < 0 ? 1 : 0;
        side = now;
      }
      fewest = Math.min(fewest, passes);
    }
    return data.end() > 0
        ? Math.PI * (fewest == Integer.MAX_VALUE ? 1 : Math.max(1, fewest)) / data.end()
        : 1;
  }

  private void addBalance(Expr node) {
    switch (node.op()) {
      case ADD, SUBTRACT, MIN, MAX, LESS, LESS_OR_EQUAL -> {
        List<Expr> terms = TermSizes.of(node.operands());
        ratios.add(terms.getFirst().over(terms.getLast()));
      }
      case EXP, TANH -> ratios.add(TermSizes.of(node.operands()).getFirst());
      case POWER -> exponents.addAll(Graphs.nodes(List.of(node.operand(1))));
      default -> {}
    }
  }

  private double[] residuals(double[] point) {
    Launch launch = problem.unknowns.launch(point, 0);
    double[] state = launch.start().clone();
    sizes.forEach((i, size) -> state[i] = size);
    // A ratio that is zero or undefined, as with a term that is switched off, says nothing.
    double[] logarithms =
        Arrays.stream(
                evaluator.at(
                    Vectors.join(Vectors.join(state, launch.parameters()), problem.data.end() / 2)))
            .map(ratio -> -StrictMath.log(Math.abs(ratio)))
            .map(each -> Double.isFinite(each) ? each : 0)
            .toArray();
    return Vectors.join(logarithms, Vectors.times(RIDGE, Vectors.minus(initial, point)));
  }

  @Override
  public List<Point> at(List<double[]> points) {
    var scored = new ArrayList<Point>();
    for (double[] point : points) {
      double[] residuals = residuals(point);
      scored.add(
          new Point(
              point,
              Vectors.dot(residuals, residuals) / 2,
              residuals,
              Likelihood.Scores.IMPOSSIBLE));
    }
    return scored;
  }

  @Override
  public double[][] jacobian(Point point) {
    return IntStream.range(0, point.at().length)
        .mapToObj(
            k -> residuals(Vectors.plus(point.at(), -STEP, Vectors.axis(point.at().length, k))))
        .map(behind -> Vectors.times(1 / STEP, Vectors.minus(behind, point.residuals())))
        .toArray(double[][]::new);
  }

  @Override
  public boolean runsInLanes() {
    return false;
  }
}
