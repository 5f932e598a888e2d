package org.trophic.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.numerics.JacobianEvaluator;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.ConservedTotals;

/**
 * Finds and follows the uniform equilibria of a model in space. Coefficients that vary in space are
 * taken at the centre. It belongs to one thread.
 */
public final class UniformStates {
  private static final int MOST_STATES = 50;

  /** The equilibria in a window, and why some may be missing. */
  public record Found(List<UniformState> states, List<Warning> gaps) {}

  private final Model model;
  private final Model local;
  private final int size;
  private final JacobianEvaluator kinetics;
  private final JacobianEvaluator onLevel;
  private final Evaluator diffusion;

  /** Prepares to follow equilibria along some parameters, which may be none. */
  public UniformStates(Model model, List<String> varied) {
    this.model = model;
    local = Space.localKinetics(model);
    size = model.states().size();
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    kinetics = JacobianEvaluator.of(model.equations(), states, model::evaluator);
    var equations = new ArrayList<>(model.equations());
    ConservedTotals totals = ConservedTotals.of(local, varied);
    for (int k = 0; k < totals.count(); k++) {
      equations.set(totals.dependentStates()[k], totals.excesses().get(k));
    }
    onLevel =
        totals.isEmpty() ? kinetics : JacobianEvaluator.of(equations, states, model::evaluator);
    diffusion = model.evaluator(Space.of(model).orElseThrow().diffusion(0, model.states()));
  }

  /** Refuses a model that has no space, for an analysis that needs it. */
  public static Space requireSpace(Model model, String analysis) {
    return Space.of(model)
        .orElseThrow(() ->
            new InputException(
                "%s has no space, which the analysis %s needs. Add laplacian terms and a line such as \"space x in [0, 100]\", or use derive --as diffusion."
                    .formatted(model.name(), analysis)));
  }

  /** Returns what a model uses that leaves it with no dispersion relation in one wavenumber. */
  public static Optional<String> obstacle(Model model, Space space) {
    var parts = new ArrayList<>(space.reactions());
    for (Space.Transport term : space.transport()) {
      if (space.coordinates().contains(term.potential())) {
        return Optional.of("a drift");
      }
      parts.addAll(List.of(term.factor(), term.coefficient(), term.potential()));
    }
    List<Expr> along = space.diffusion(0, model.states());
    if (space.varies(parts)) {
      return Optional.of("coefficients that vary in space");
    } else if (Graphs.nodes(parts).contains(Expr.TIME)) {
      return Optional.of("coefficients that vary in time");
    } else if (!along.equals(space.diffusion(space.dimensions().size() - 1, model.states()))) {
      return Optional.of("diffusion that differs between the two directions");
    } else if (!model.events().isEmpty()) {
      return Optional.of("events");
    }
    return model.states().size() > MOST_STATES
        ? Optional.of("more than " + MOST_STATES + " states")
        : Optional.empty();
  }

  /** Returns the local kinetics at some values of the model's parameters. */
  public Model local(double[] parameters) {
    Model changed = local;
    double[] written = model.values();
    for (int k = 0; k < parameters.length; k++) {
      changed =
          parameters[k] == written[k]
              ? changed
              : changed.with(model.parameters().get(k).name(), parameters[k]);
    }
    return changed;
  }

  /** Searches a window, with an effort in the units of {@link EquilibriumSearch}. */
  public Found search(double[] parameters, List<Range> window, double effort, Runnable checkpoint) {
    Equilibria found =
        EquilibriumSearch.of(local(parameters), window).effort(effort).checkpoint(checkpoint).run();
    return new Found(
        found.found().stream().map(each -> at(parameters, each.state())).toList(), found.gaps());
  }

  /** Returns the linearisation at a state. */
  public UniformState at(double[] parameters, double[] state) {
    double[] inputs = inputs(parameters, state);
    return new UniformState(
        parameters,
        state,
        new Dispersion(
            kinetics.withLimitsAt(inputs, size).jacobian(),
            Matrices.of(diffusion.at(inputs), 0, size, size)));
  }

  /**
   * Returns the same equilibrium at nearby parameters, unless Newton's method fails or goes so far
   * that it may have found another.
   */
  public Optional<UniformState> moved(UniformState from, double[] parameters) {
    double[] start = from.state();
    double[] scales =
        DoubleStream.of(start).map(value -> value == 0 ? 1 : Math.abs(value)).toArray();
    return Newton.solve(x -> onLevel.withLimitsAt(inputs(parameters, x), size), start, scales)
        .map(x ->
            IntStream.range(0, size)
                .mapToDouble(i -> start[i] == 0 && Math.abs(x[i]) < 1e-14 ? 0 : x[i])
                .toArray())
        .filter(x -> Vectors.distance(x, start, scales) < 0.25)
        .map(x -> at(parameters, x));
  }

  private static double[] inputs(double[] parameters, double[] state) {
    return Vectors.join(Vectors.join(state, parameters), 0);
  }
}
