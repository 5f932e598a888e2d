package org.trophic.analyzers.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.EquilibriumEquations;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.Regime;
import org.trophic.simulation.Outcome;
import org.trophic.simulation.Response;
import org.trophic.simulation.Response.At;
import org.trophic.simulation.Run;

/**
 * The relative change of a quantity per relative change of each parameter.
 *
 * <p>Method: at a time, the variational equations; at a simple equilibrium, the implicit function
 * theorem; at one of a continuum, the variational equations over ever longer times; on a cycle,
 * extrapolated differences. The interval is the numerical error, from two runs of different
 * accuracy.
 */
final class Elasticities {
  private static final int TIMES = 200;
  private static final double STEP = 1e-3;

  /** An elasticity whose error is above this is not to be trusted. */
  private static final double ROUGH = 0.01;

  /** The quantity, and its derivative along each direction with an error. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Slopes(double value, double[] slopes, double[] errors, String method) {}

  private final Study study;
  private final Model model;
  private final Launch launch;

  /** For each parameter, a change by its own size, or by 1 if that is zero. */
  private final List<Launch> directions;

  private final double[] rates;
  private final double[] times;
  private final double[][] overTime;

  Elasticities(Study study) {
    this.study = study;
    model = study.model;
    launch = Launch.of(model);
    int[] indices = study.indices();
    rates =
        Arrays.stream(indices)
            .mapToDouble(k -> launch.parameters()[k] == 0 ? 1 : launch.parameters()[k])
            .toArray();
    directions =
        IntStream.range(0, indices.length)
            .mapToObj(k -> study.launches.direction(launch.parameters(), indices[k], rates[k]))
            .toList();
    times = study.times(TIMES);
    overTime = new double[times.length][indices.length];
  }

  Result result() {
    Slopes found = slopes();
    int count = rates.length;
    var values = new double[count];
    var errors = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = elasticity(k, found.slopes[k], found.value);
      errors[k] = Math.abs(elasticity(k, found.errors[k], found.value));
    }
    var index =
        new Index(
            "elasticity",
            "elasticity",
            values,
            Vectors.minus(values, errors),
            Vectors.plus(values, 1, errors),
            overTime);
    var report = new IndexReport(study, List.of(index), times);
    TableBuilder table = report.table().numbers("derivative").texts("status");
    boolean rough = false;
    for (int k = 0; k < count; k++) {
      boolean unsure = errors[k] > ROUGH * Math.max(1, Math.abs(values[k]));
      rough |= unsure;
      report
          .fill(table, k)
          .set("derivative", found.slopes[k] / rates[k] + 0.0)
          .set("status", Double.isNaN(values[k]) ? "undefined" : unsure ? "undecided" : "ok");
    }
    Result result =
        report
            .result(
                table.build(),
                Table.builder("summary").numbers("value").row().set("value", found.value).build())
            .withFindings(
                List.of(
                    "The value of %s is %s. The derivatives are %s."
                        .formatted(study.subject(), Words.number(found.value), found.method)));
    if (found.value == 0) {
      return result.withWarnings(
          List.of(
              new Warning(
                  "zero-value",
                  "The quantity is zero, so it has no elasticities. See the column derivative.")));
    }
    return rough || !Vectors.isFinite(values)
        ? result.incomplete(
            new Warning(
                "not-smooth",
                "Some derivatives are uncertain or undefined, as happens in chaos, at a bifurcation and at a jump. --method prcc and sobol need none."))
        : result;
  }

  private double elasticity(int k, double slope, double value) {
    return value == 0 ? Double.NaN : model.value(study.names.get(k)) == 0 ? 0 : slope / value + 0.0;
  }

  private Slopes slopes() {
    if (study.quantity.isConstantOnOrbits(model)) {
      return at(launch.start(), _ -> new double[launch.start().length]);
    }
    if (study.at == At.END) {
      return atTimes(times, true);
    }
    Fate fate = study.response.fates(List.of(launch), true).getFirst();
    if (fate.diverged()) {
      throw failure(Outcome.DIVERGED);
    }
    boolean rests = fate.regime() == Regime.FIXED;
    if (study.at == At.EQUILIBRIUM && !rests) {
      throw new InputException(
          "The orbit from the start does not settle on an equilibrium (it is: %s). Use --at mean, min, max or end."
              .formatted(fate.describe(model)));
    }
    boolean fixedSegment =
        study.settings.run().dropped().isPresent()
            && study.response.end() > study.settings.run().dropped().getAsDouble();
    return rests && (study.at == At.EQUILIBRIUM || !(fixedSegment || study.quantity.usesTime()))
        ? atEquilibrium(fate)
        : byDifferences();
  }

  private InputException failure(Outcome outcome) {
    return new InputException(
        "At the present values, the run for %s %s.".formatted(study.subject(), outcome.words()));
  }

  /** Applies the chain rule at a state, given how that moves with each parameter. */
  private Slopes at(double[] state, IntFunction<double[]> moves) {
    Expr quantity = Delays.atEquilibrium(model, List.of(study.quantity.expr())).getFirst();
    double[] inputs = model.inputs(state, 0);
    double value = model.evaluator(List.of(quantity)).at(inputs)[0];
    if (!Double.isFinite(value)) {
      throw failure(Outcome.UNDEFINED);
    }
    double[] byState =
        model
            .evaluator(
                Graphs.jacobian(
                    List.of(quantity), model.states().stream().map(Variable::expr).toList()))
            .at(inputs);
    double[] byParameter =
        model.evaluator(Graphs.jacobian(List.of(quantity), variables())).at(inputs);
    var slopes = new double[rates.length];
    Arrays.setAll(slopes, k -> rates[k] * byParameter[k] + Vectors.dot(byState, moves.apply(k)));
    return new Slopes(value, slopes, new double[slopes.length], "exact");
  }

  private List<Expr> variables() {
    return study.names.stream().map(Expr::variable).toList();
  }

  private Slopes atEquilibrium(Fate fate) {
    var equations = new EquilibriumEquations(model);
    double[] state = Response.equilibrium(fate, equations, launch.parameters());
    List<Expr> residuals = EquilibriumEquations.residuals(model);
    double[] inputs = model.inputs(state, 0);
    double[][] jacobian = equations.at(launch.parameters()).at(state).jacobian();
    double[] forces = model.evaluator(Graphs.jacobian(residuals, variables())).at(inputs);
    if (!Matrices.isFinite(jacobian)
        || !Vectors.isFinite(forces)
        || model.dependsOnTime()
        || !model.events().isEmpty()) {
      return inTheLimit();
    }
    DoubleSummaryStatistics sizes =
        Eigenvalues.of(jacobian, ModelKind.FLOW).stream()
            .mapToDouble(Complex::abs)
            .summaryStatistics();
    LinearSolver solver = LinearSolver.of(jacobian);
    double[] correction = solver.solve(model.evaluator(residuals).at(inputs));
    double[] scales =
        Arrays.stream(state)
            .map(x -> x == 0 ? Math.max(Vectors.largest(state), Double.MIN_NORMAL) : Math.abs(x))
            .toArray();
    // A state that slides on a switch is no root, and one of a continuum depends on the way there.
    if (!(sizes.getMin() > 1e-9 * sizes.getMax())
        || !(Vectors.distance(correction, new double[state.length], scales) < 1e-9)) {
      return inTheLimit();
    }
    double[][] byParameter =
        Matrices.transposed(Matrices.of(forces, 0, state.length, rates.length));
    return at(state, k -> solver.solve(Vectors.times(-rates[k], byParameter[k])));
  }

  private Slopes inTheLimit() {
    double time = Study.usualLength(model, study.context);
    Slopes last = atTimes(new double[] {time}, false);
    for (int doubling = 0; ; doubling++) {
      time *= 2;
      Slopes next = atTimes(new double[] {time}, false);
      double[] change =
          Arrays.stream(Vectors.minus(next.slopes, last.slopes)).map(Math::abs).toArray();
      if (doubling == 8
          || Vectors.largest(change)
              <= 1e-9 * Math.abs(next.value) + Vectors.largest(next.errors)) {
        return new Slopes(
            next.value,
            next.slopes,
            Vectors.plus(next.errors, 1, change),
            next.method + ", at t = " + Words.number(time));
      }
      last = next;
    }
  }

  private Slopes atTimes(double[] wanted, boolean keep) {
    double rtol = study.response.simulator().runsInLanes() ? 1e-12 : 1e-10;
    List<Run> fine = study.response.derivatives(launch, directions, wanted, rtol);
    List<Run> coarse = study.response.derivatives(launch, directions, wanted, 30 * rtol);
    int last = wanted.length - 1;
    double value = fine.getFirst().values()[last];
    if (!Double.isFinite(value)) {
      throw failure(
          fine.getFirst().outcome() == Outcome.OK ? Outcome.UNDEFINED : fine.getFirst().outcome());
    }
    double[] slopes = fine.stream().mapToDouble(run -> run.derivatives()[last]).toArray();
    double[] errors =
        IntStream.range(0, slopes.length)
            .mapToDouble(k -> Math.abs(slopes[k] - coarse.get(k).derivatives()[last]))
            .toArray();
    for (int i = 0; i < wanted.length && keep; i++) {
      for (int k = 0; k < slopes.length; k++) {
        overTime[i][k] = elasticity(k, fine.get(k).derivatives()[i], fine.get(k).values()[i]);
      }
    }
    return new Slopes(
        value,
        slopes,
        errors,
        study.response.gaveExactDerivatives()
            ? "from the variational equations"
            : "central differences");
  }

  private Slopes byDifferences() {
    var launches = new ArrayList<>(List.of(launch));
    for (Launch direction : directions) {
      for (double step : new double[] {STEP, -STEP, 2 * STEP, -2 * STEP}) {
        launches.add(
            study.launches.at(Vectors.plus(launch.parameters(), step, direction.parameters())));
      }
    }
    List<Response.Value> values = study.response.values(launches, true);
    if (values.getFirst().outcome() != Outcome.OK) {
      throw failure(values.getFirst().outcome());
    }
    var slopes = new double[rates.length];
    var errors = new double[rates.length];
    for (int k = 0; k < slopes.length; k++) {
      double near = (values.get(4 * k + 1).number() - values.get(4 * k + 2).number()) / (2 * STEP);
      double far = (values.get(4 * k + 3).number() - values.get(4 * k + 4).number()) / (4 * STEP);
      // The fourth difference shows scatter that the two slopes may share by chance.
      double scatter =
          6 * values.getFirst().number()
              - 4 * (values.get(4 * k + 1).number() + values.get(4 * k + 2).number())
              + values.get(4 * k + 3).number()
              + values.get(4 * k + 4).number();
      slopes[k] = near + (near - far) / 3;
      errors[k] = Math.abs(near - far) + Math.abs(scatter) / (4 * STEP);
    }
    return new Slopes(
        values.getFirst().number(), slopes, errors, "extrapolated central differences");
  }
}
