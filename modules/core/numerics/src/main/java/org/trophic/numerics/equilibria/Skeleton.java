package org.trophic.numerics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.numerics.Extinction;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Switches;
import org.trophic.numerics.Vectors;

/** A model without its noise, and with its parameters' values put in. One thread at a time. */
public final class Skeleton {
  /** The longest period of forcing that is recognised: a year of days. */
  public static final int LONGEST_FORCING = 366;

  private final Model model;
  private final List<Expr> states;
  private final List<Expr> equations;
  private final boolean autonomous;
  private final Evaluator values;
  private final Evaluator slopes;
  private @Nullable Evaluator switches;

  /** Takes the model's present parameter values. */
  public Skeleton(Model model) {
    this(model, List.of());
  }

  /** Makes some parameters into states, after the others, that never change. */
  Skeleton(Model model, List<String> freed) {
    this.model = model;
    List<Expr> still = freed.stream().map(Expr::variable).toList();
    states = Stream.concat(model.states().stream().map(Variable::expr), still.stream()).toList();
    var constants = new HashMap<Expr, Expr>();
    double[] parameters = model.values();
    for (int i = 0; i < parameters.length; i++) {
      constants.put(model.parameters().get(i).expr(), Expr.constant(parameters[i]));
    }
    still.forEach(constants::remove);
    equations =
        new ArrayList<>(Graphs.substitute(model.withoutNoise(model.equations()), constants));
    still.forEach(
        parameter -> equations.add(model.kind() == ModelKind.MAP ? parameter : Expr.ZERO));
    autonomous = !Graphs.nodes(equations).contains(Expr.TIME);
    var inputs = new ArrayList<>(states);
    inputs.add(Expr.TIME);
    values = Evaluator.of(equations, inputs);
    slopes = Evaluator.of(Graphs.jacobian(equations, states), inputs);
  }

  public Model model() {
    return model;
  }

  List<Expr> states() {
    return states;
  }

  boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  List<Expr> equationsAt(int step) {
    return autonomous
        ? equations
        : Graphs.substitute(equations, Map.of(Expr.TIME, Expr.constant(step)));
  }

  /** Returns what is zero at an equilibrium, with time held at 0. */
  List<Expr> residuals() {
    var residuals = new ArrayList<>(equationsAt(0));
    for (int i = 0; isMap() && i < residuals.size(); i++) {
      residuals.set(i, residuals.get(i).minus(states.get(i)));
    }
    return residuals;
  }

  /** Returns the next state of a map, or the rates of a flow. */
  public double[] at(double[] state, double time) {
    return values.at(Vectors.join(state, time));
  }

  /** Returns the Jacobian of {@link #at}. */
  public double[][] jacobian(double[] state, double time) {
    double[] entries = Extinction.derivatives(slopes, Vectors.join(state, time), state.length);
    return Matrices.of(entries, 0, state.length, state.length);
  }

  /** Tells whether a state lies on a kink or a jump, or where a derivative is infinite. */
  public boolean hasKinkAt(double[] state) {
    if (switches == null) {
      var inputs = new ArrayList<>(states);
      inputs.add(Expr.TIME);
      switches = Evaluator.of(Switches.sides(equations), inputs);
    }
    double[] sides = switches.at(Vectors.join(state, 0));
    for (int i = 0; i < sides.length; i += 2) {
      if (Math.abs(sides[i] - sides[i + 1]) <= 1e-12 * Math.abs(sides[i])) {
        return true;
      }
    }
    return !Matrices.isFinite(jacobian(state, 0));
  }

  /** Tells whether some state's equation has that state as a factor, as a population's does. */
  public boolean hasPopulations() {
    return IntStream.range(0, states.size())
        .anyMatch(i -> Factors.quotient(equations.get(i), states.get(i)).isPresent());
  }

  /**
   * Returns 1 if the equations do not depend on time, the period of a map that repeats after whole
   * steps, and otherwise nothing. Repetition is judged at sample states and times.
   */
  public OptionalInt forcingPeriod() {
    if (autonomous || !isMap()) {
      return autonomous ? OptionalInt.of(1) : OptionalInt.empty();
    }
    double[] scales = Scales.of(model);
    double[] direction = Vectors.generic(scales.length);
    var samples = new ArrayList<double[]>();
    for (double share : new double[] {0.03, 0.31, 0.67}) {
      var sample = new double[scales.length];
      Arrays.setAll(sample, i -> share * direction[i] * scales[i]);
      samples.add(sample);
    }
    return IntStream.rangeClosed(1, LONGEST_FORCING)
        .filter(period -> samples.stream().allMatch(sample -> repeats(sample, period)))
        .findFirst();
  }

  private boolean repeats(double[] state, int period) {
    // Every early step, and then ever longer strides, which notice a late change of regime.
    for (long time = period; time < 1_000_000; time += 1 + (time < 1500 ? 0 : time / 7)) {
      double[] early = at(state, (double) (time % period));
      double[] late = at(state, (double) time);
      for (int i = 0; i < state.length; i++) {
        double allowed = (1e-12 + 1e-13 * (double) time) * (Math.abs(early[i]) + state[i]);
        if (Math.abs(late[i] - early[i]) > allowed) {
          return false;
        }
      }
    }
    return true;
  }
}
