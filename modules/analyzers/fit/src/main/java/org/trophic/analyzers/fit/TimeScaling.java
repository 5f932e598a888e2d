package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;
import org.trophic.quantities.Quantity;

/**
 * Finds the change of the unknowns that makes a flow run faster and leaves it otherwise the same.
 *
 * <p>Method: each unknown and each state is multiplied by a power of the speed. The condition on
 * the powers is linear, and is solved by least squares at sample states.
 */
final class TimeScaling {
  private TimeScaling() {}

  /** Returns the rate of each coordinate per logarithm of the speed, if the unknowns allow that. */
  static Optional<double[]> direction(FitProblem problem, double[] point) {
    Model model = problem.model;
    if (model.kind() == ModelKind.MAP
        || model.features().contains(Feature.INPUTS)
        || model.states().size() > 20) {
      return Optional.empty();
    }
    Launch launch = problem.unknowns.launch(point, 0);
    var scaled = new ArrayList<Expr>();
    problem.unknowns.all().stream()
        .filter(Unknown::logarithmic)
        .map(each -> each.variable().expr())
        .distinct()
        .forEach(scaled::add);
    IntStream.range(0, launch.start().length)
        .filter(i -> model.start()[i] == 0)
        .mapToObj(i -> model.states().get(i).expr())
        .filter(state -> !scaled.contains(state))
        .forEach(scaled::add);
    if (scaled.isEmpty()) {
      return Optional.empty();
    }
    Evaluator conditions = model.evaluator(conditions(problem, scaled));
    int width = scaled.size() + 1;
    var rows = new ArrayList<double[]>();
    var random = new SplittableRandom(1);
    for (int sample = 0; sample < width + 2; sample++) {
      double[] state =
          Arrays.stream(launch.start())
              .map(x -> (x == 0 ? 1 : x) * random.nextDouble(0.3, 3))
              .toArray();
      double[] values =
          conditions.at(
              Vectors.join(
                  Vectors.join(state, launch.parameters()),
                  random.nextDouble() * problem.data.end()));
      Stream.of(Matrices.of(values, 0, values.length / width, width))
          .filter(row -> Vectors.isFinite(row) && Vectors.norm(row) > 0)
          .forEach(row -> rows.add(Vectors.normalized(row)));
    }
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    double[][] left =
        rows.stream().map(row -> Arrays.copyOf(row, width - 1)).toArray(double[][]::new);
    double[] right = rows.stream().mapToDouble(row -> row[width - 1]).toArray();
    double[] powers =
        new SingularValueDecomposition(new Array2DRowRealMatrix(left, false))
            .getSolver()
            .solve(new ArrayRealVector(right))
            .toArray();
    if (!(Vectors.largest(Vectors.minus(Matrices.times(left, powers), right)) < 1e-8)
        || Vectors.largest(powers) > 10) {
      return Optional.empty();
    }
    return Optional.of(
        problem.unknowns.all().stream()
            .mapToDouble(
                each -> each.logarithmic() ? powers[scaled.indexOf(each.variable().expr())] : 0)
            .toArray());
  }

  /** Returns rows of a coefficient for each power, and then the right side. */
  private static List<Expr> conditions(FitProblem problem, List<Expr> scaled) {
    Model model = problem.model;
    var rows = new ArrayList<Expr>();
    List<Expr> rates = model.withoutNoise(model.equations());
    for (int i = 0; i < rates.size(); i++) {
      Expr rate = rates.get(i);
      for (Expr each : scaled) {
        Expr change = each.times(rate.derivative(each));
        rows.add(each.equals(model.states().get(i).expr()) ? change.minus(rate) : change);
      }
      rows.add(rate.plus(Expr.TIME.times(rate.derivative(Expr.TIME))));
    }
    for (Delays.Value delayed : Delays.of(model).values()) {
      scaled.forEach(each -> rows.add(each.times(delayed.lag().derivative(each))));
      rows.add(delayed.lag().negated());
    }
    for (Quantity observed : problem.data.observed()) {
      Expr present = Delays.atEquilibrium(model, List.of(observed.expr())).getFirst();
      scaled.forEach(each -> rows.add(each.times(present.derivative(each))));
      rows.add(Expr.TIME.times(present.derivative(Expr.TIME)));
    }
    return rows;
  }
}
