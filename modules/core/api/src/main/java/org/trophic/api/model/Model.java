package org.trophic.api.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Inputs;
import org.trophic.api.internal.ModelParser;
import org.trophic.api.internal.Space;
import org.trophic.api.result.Warning;

/**
 * A model's text, read into expressions, with a value for each parameter and a start value for each
 * state. It is immutable, and equal to any model with the same text and values. Trophic implements
 * it.
 */
public interface Model {
  /**
   * Reads model text.
   *
   * @throws InputException if the text is not a model
   */
  static Model parse(String text) {
    return parse("model", text);
  }

  /**
   * Reads model text, under the file name or id that messages and results will show.
   *
   * @throws InputException if the text is not a model
   */
  static Model parse(String name, String text) {
    ModelParser parser = Lookup.getDefault().lookup(ModelParser.class);
    if (parser == null) {
      throw new IllegalStateException("The module trophic-language is not on the class path");
    }
    return parser.parse(name, text);
  }

  /** Returns the file name or id. */
  String name();

  /** Returns the text that was read. Values set since then are not in it. */
  String text();

  /** Returns the title, or the name if the text has none. */
  String title();

  /** Returns what the model is about, or the empty text. */
  String description();

  /** Returns the literature that the model comes from, or the empty text. */
  String citation();

  /** Returns whether this is a map or a flow. */
  ModelKind kind();

  /**
   * Returns what the model uses beyond an ordinary map or flow. If there is anything, the
   * {@linkplain #equations equations} alone do not describe the model, and may hold further
   * variables.
   */
  default Set<Feature> features() {
    return Set.of();
  }

  /** Returns the states in the order of their equations, and then any lags. */
  List<Variable> states();

  /** Returns the parameters in the order of their declaration. */
  List<Variable> parameters();

  /** Returns the names of the independent standard normal draws, or white noises in a flow. */
  List<String> noises();

  /** Returns each state's next value or rate, in the states, parameters, noises and time alone. */
  List<Expr> equations();

  /** Returns every named term, the outputs among them. */
  List<Term> terms();

  /** Returns the named terms that are plotted and tabulated. */
  List<Term> outputs();

  /** Returns the named tests on the parameters: not zero where they hold. */
  List<Term> conditions();

  /** Returns a flow's events. */
  List<Event> events();

  /** Returns the options that the text gives an analysis, for use where the user gives none. */
  Options defaults(String analysis);

  /** Returns the warnings about the model's text. */
  List<Warning> warnings();

  /** Returns a copy of the parameters' values. */
  double[] values();

  /** Returns a copy of the states' start values. */
  double[] start();

  /**
   * Returns the index of a parameter in {@link #parameters}.
   *
   * @throws InputException if there is none of that name; the message suggests the nearest
   */
  int parameterIndex(String name);

  /**
   * Returns the index of a state in {@link #states}.
   *
   * @throws InputException if there is none of that name; the message suggests the nearest
   */
  int stateIndex(String name);

  /** Returns this model with another value of one parameter. */
  Model with(String parameter, double value);

  /** Returns this model with another start value of one state, and of its lags. */
  Model withStart(String state, double value);

  /** Returns this model with other start values of all its states. */
  Model withStart(double[] start);

  /** Returns the value of one parameter. */
  default double value(String parameter) {
    return values()[parameterIndex(parameter)];
  }

  /** Returns expressions of this model with every noise set to zero. */
  default List<Expr> withoutNoise(List<Expr> expressions) {
    var silence = new HashMap<Expr, Expr>();
    noises().forEach(noise -> silence.put(Expr.variable(noise), Expr.ZERO));
    return silence.isEmpty() ? expressions : Graphs.substitute(expressions, silence);
  }

  /** Tells whether the equations use time. */
  default boolean dependsOnTime() {
    return Graphs.nodes(equations()).contains(Expr.TIME);
  }

  /**
   * Returns an evaluator of expressions of this model, with its noise set to zero. Its inputs are
   * the states, then the parameters, then time: see {@link #inputs}. A delayed value is taken as
   * the present one, as at an equilibrium, and a coordinate as the centre of the domain.
   */
  default Evaluator evaluator(List<Expr> expressions) {
    var inputs = new ArrayList<Expr>();
    states().forEach(state -> inputs.add(state.expr()));
    parameters().forEach(parameter -> inputs.add(parameter.expr()));
    inputs.add(Expr.TIME);
    List<Expr> present =
        Delays.atEquilibrium(this, Inputs.undefined(this, withoutNoise(expressions)));
    Optional<Space> space = Space.of(this);
    return Evaluator.of(space.isPresent() ? space.get().atCentre(present) : present, inputs);
  }

  /**
   * Returns the endless orbit of a map, with its noise set to zero: the start, and then the state
   * after each step. For a flow, or for noise, run the analysis {@code trajectory}.
   *
   * @throws InputException if this is a flow, or has {@linkplain #features features}
   */
  default Stream<double[]> orbit() {
    if (kind() != ModelKind.MAP) {
      throw new InputException(name() + " is a flow, which has no steps");
    }
    if (!features().isEmpty()) {
      throw new InputException(name() + " is not an ordinary map. Run the analysis trajectory.");
    }
    Evaluator step = evaluator(equations());
    double[] inputs = inputs(start(), 0);
    return Stream.iterate(
        start(),
        state -> {
          System.arraycopy(state, 0, inputs, 0, state.length);
          double[] next = step.at(inputs);
          inputs[inputs.length - 1]++;
          return next;
        });
  }

  /** Returns the inputs of an {@link #evaluator} at a state and a time, with these parameters. */
  default double[] inputs(double[] state, double time) {
    double[] values = values();
    var inputs = new double[state.length + values.length + 1];
    System.arraycopy(state, 0, inputs, 0, state.length);
    System.arraycopy(values, 0, inputs, state.length, values.length);
    inputs[inputs.length - 1] = time;
    return inputs;
  }
}
