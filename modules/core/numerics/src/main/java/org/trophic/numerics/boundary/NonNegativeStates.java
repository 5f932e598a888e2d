package org.trophic.numerics.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.numerics.interval.Interval;

/**
 * Finds the states that cannot turn negative. What it cannot prove, it leaves out. Threads may
 * share an instance.
 *
 * <p>Method: the largest set of states that start non-negative and, while all of them are so, have
 * a non-negative rate at zero in a flow, or a non-negative next value in a map. The value at zero
 * is a limit, and signs are those of rational functions, so it does not matter how a term is
 * written.
 */
public final class NonNegativeStates {
  private final Map<Expr, Integer> places = new HashMap<>();
  private final boolean[] factors;

  /** For each state, the expressions that must not be negative. */
  private final List<List<Expr>> conditions = new ArrayList<>();

  /** The parameters that the conditions use. */
  private final int[] used;

  /** The latest answer, since a sweep asks the same question several times for each orbit. */
  private volatile @Nullable Answer latest;

  @SuppressWarnings("ArrayRecordComponent")
  private record Answer(boolean[] signs, double[] parameters, boolean[] kept) {}

  private NonNegativeStates(Model model, List<Expr> equations, List<Event> events) {
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    states.forEach(state -> places.put(state, places.size()));
    model.parameters().forEach(parameter -> places.put(parameter.expr(), places.size()));
    Delays delays = Delays.of(model);
    delays.values().forEach(value -> places.put(value.variable(), value.state()));
    BoundaryLimits limits = BoundaryLimits.of(model);
    factors = new boolean[states.size()];
    for (int i = 0; i < factors.length; i++) {
      Expr equation = equations.get(i);
      factors[i] = !equation.is(0) && limits.hasFactor(equation, states.get(i));
      var required = new ArrayList<Expr>();
      required.add(
          model.kind() == ModelKind.MAP ? equation : limits.signAtZero(equation, states.get(i)));
      for (Event event : events) {
        required.add(event.after().get(i));
      }
      required.add(delays.histories().getOrDefault(i, Expr.ZERO));
      required.removeIf(condition -> condition.is(0));
      conditions.add(required);
    }
    used =
        Graphs.nodes(conditions.stream().flatMap(List::stream).toList()).stream()
            .mapToInt(node -> places.getOrDefault(node, -1) - factors.length)
            .filter(parameter -> parameter >= 0)
            .toArray();
  }

  /**
   * Tells, for each state, whether it stays non-negative from the model's start, at the model's
   * parameters, through its events, and with its noise set to zero.
   */
  public static boolean[] of(Model model) {
    return new NonNegativeStates(
            model, model.withoutNoise(Delays.of(model).equations()), model.events())
        .from(model.start(), model.values());
  }

  /** Prepares for other equations in a model's variables, with no events. Noise takes any value. */
  public static NonNegativeStates under(Model model, List<Expr> equations) {
    return new NonNegativeStates(model, equations, List.of());
  }

  /**
   * Tells whether a state's equation has a per capita form. The state then stays at zero if it is
   * there, and in a flow it keeps its sign for ever.
   */
  public boolean isFactor(int state) {
    return factors[state];
  }

  /** Tells, for each state, whether it stays non-negative on the orbit through a point. */
  public boolean[] from(double[] state, double[] parameters) {
    var signs = new boolean[factors.length];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = state[i] >= 0;
    }
    var values = new double[used.length];
    Arrays.setAll(values, k -> parameters[used[k]]);
    Answer answer = latest;
    if (answer == null
        || !Arrays.equals(answer.signs, signs)
        || !Arrays.equals(answer.parameters, values)) {
      answer = new Answer(signs, values, largestSet(signs, parameters));
      latest = answer;
    }
    return answer.kept.clone();
  }

  private boolean[] largestSet(boolean[] signs, double[] parameters) {
    boolean[] kept = signs.clone();
    for (boolean changed = true; changed; ) {
      changed = false;
      boolean[] assumed = kept.clone();
      var bounds = new OrthantBounds(leaf -> range(leaf, assumed, parameters));
      for (int i = 0; i < kept.length; i++) {
        if (kept[i] && !conditions.get(i).stream().allMatch(bounds::isNonNegative)) {
          kept[i] = false;
          changed = true;
        }
      }
    }
    return kept;
  }

  private Interval range(Expr leaf, boolean[] kept, double[] parameters) {
    Integer place = places.get(leaf);
    if (place == null) {
      return Interval.ALL;
    }
    if (place >= kept.length) {
      return Interval.point(parameters[place - kept.length]);
    }
    return kept[place] ? Interval.NOT_NEGATIVE : Interval.ALL;
  }
}
