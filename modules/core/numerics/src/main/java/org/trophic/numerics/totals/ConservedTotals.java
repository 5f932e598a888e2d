package org.trophic.numerics.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Vectors;

/**
 * The weighted sums of states that a model conserves, such as S + I + R. A total counts only if the
 * events and the noise conserve it too.
 *
 * <p>Method: the change of each state is multiplied out into terms, and the weights are the left
 * null space of the table of coefficients, as for a stoichiometric matrix. Coefficients cancel only
 * to the rounding of typed numbers, so a loss however slow is not taken for conservation.
 */
public final class ConservedTotals {
  private final Model model;
  private final List<List<Expr>> weights = new ArrayList<>();
  private final int[] dependent;

  private ConservedTotals(Model model, Collection<String> varied) {
    this.model = model;
    int size = model.states().size();
    List<Polynomial> changes = new Expansion(parameters(model, varied)).of(changes(model));
    int[] order = factorsFirst(changes.subList(0, 2 * size));
    var rows =
        new LinkedHashMap<Map.Entry<Integer, Monomial>, NavigableMap<Integer, Coefficient>>();
    for (int cause = 1; cause < changes.size() / size; cause++) {
      for (int column = 0; column < size; column++) {
        for (var term : changes.get(cause * size + order[column]).terms().entrySet()) {
          rows.computeIfAbsent(Map.entry(cause, term.getKey()), _ -> new TreeMap<>())
              .put(column, term.getValue());
        }
      }
    }
    var basis = NullSpace.of(List.copyOf(rows.values()), size);
    dependent = basis.stream().mapToInt(total -> order[total.lastKey()]).toArray();
    for (NavigableMap<Integer, Coefficient> total : basis) {
      var byState = new ArrayList<>(Collections.nCopies(size, Expr.ZERO));
      total.forEach((column, weight) -> byState.set(order[column], weight.expr()));
      weights.add(List.copyOf(byState));
    }
  }

  /** Finds the totals that are conserved at the model's parameter values. */
  public static ConservedTotals of(Model model) {
    return of(model, List.of());
  }

  /** Finds the totals that are conserved at all values of some parameters. */
  public static ConservedTotals of(Model model, Collection<String> varied) {
    return new ConservedTotals(model, varied);
  }

  private static Map<Expr, Coefficient> parameters(Model model, Collection<String> varied) {
    var parameters = new HashMap<Expr, Coefficient>();
    double[] values = model.values();
    double[] generic = Vectors.generic(values.length);
    for (int i = 0; i < values.length; i++) {
      Expr parameter = model.parameters().get(i).expr();
      double moved = values[i] == 0 ? 0.1 * generic[i] : values[i] * (1 - 0.01 * generic[i]);
      parameters.put(
          parameter,
          varied.contains(parameter.name())
              ? Coefficient.of(parameter, moved)
              : Coefficient.of(values[i]));
    }
    return parameters;
  }

  /** Returns the states, their changes by the equations, and then their changes by each event. */
  private static List<Expr> changes(Model model) {
    List<Expr> states = model.states().stream().map(state -> state.expr()).toList();
    var changes = new ArrayList<>(states);
    for (int i = 0; i < states.size(); i++) {
      Expr equation = model.equations().get(i);
      changes.add(model.kind() == ModelKind.MAP ? equation.minus(states.get(i)) : equation);
    }
    for (Event event : model.events()) {
      for (int i = 0; i < states.size(); i++) {
        changes.add(event.after().get(i).minus(states.get(i)));
      }
    }
    return changes;
  }

  /**
   * Orders the states so that those which are factors of their own change come first. The last
   * become dependent, and an equation with such a factor is better kept: it shows an extinction.
   */
  private static int[] factorsFirst(List<Polynomial> statesAndChanges) {
    int size = statesAndChanges.size() / 2;
    var isFactor = new boolean[size];
    for (int i = 0; i < size; i++) {
      Monomial state = statesAndChanges.get(i).leading();
      isFactor[i] =
          statesAndChanges.get(size + i).terms().keySet().stream().allMatch(state::divides);
    }
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparing(i -> !isFactor[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  public int count() {
    return dependent.length;
  }

  public boolean isEmpty() {
    return dependent.length == 0;
  }

  /**
   * Returns a state for each total, whose equation follows from the others. It has the weight 1 in
   * that total, and 0 in the rest.
   */
  public int[] dependentStates() {
    return dependent.clone();
  }

  /** Returns each total's weight for each state: numbers, or expressions in varied parameters. */
  public List<List<Expr>> weights() {
    return List.copyOf(weights);
  }

  /**
   * Returns each total less its value at the start: zero on the level through the start. Taking a
   * multiple of it from the dependent state's equation makes that level attract, and changes
   * nothing on it.
   */
  public List<Expr> excesses() {
    double[] start = model.start();
    var excesses = new ArrayList<Expr>();
    for (List<Expr> total : weights) {
      Expr sum = Expr.ZERO;
      Expr level = Expr.ZERO;
      for (int i = 0; i < start.length; i++) {
        sum = sum.plus(total.get(i).times(model.states().get(i).expr()));
        level = level.plus(total.get(i).times(start[i]));
      }
      excesses.add(sum.minus(level));
    }
    return excesses;
  }

  /** Returns the level through the start, at the model's parameter values. */
  public Level level() {
    return levelAt(model.values());
  }

  /** Returns the level through the start, at other values of the varied parameters. */
  public Level levelAt(double[] parameters) {
    var values = new HashMap<Expr, Expr>();
    for (int i = 0; !isEmpty() && i < parameters.length; i++) {
      values.put(model.parameters().get(i).expr(), Expr.constant(parameters[i]));
    }
    var numbers = new double[count()][];
    Arrays.setAll(
        numbers,
        k -> Graphs.substitute(weights.get(k), values).stream().mapToDouble(Expr::value).toArray());
    return new Level(numbers, dependent, model.start());
  }

  /** Returns the sentence that names the totals and their level, if there are any. */
  public List<String> findings() {
    return isEmpty() ? List.of() : List.of(TotalsText.of(model, weights, level()));
  }
}
