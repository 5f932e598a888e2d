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
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Orders;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.boundary.BoundaryLimits;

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
    List<MonomialSum> changes =
        new Expansion(parameters(model, varied)).of(byOrder(changes(model), model, varied));
    int[] order = IntStream.range(0, size).toArray();
    var basis = nullSpace(changes, order);
    if (!basis.isEmpty()) {
      order = dependentLast(model, basis);
      basis = nullSpace(changes, order);
    }
    int[] stateOf = order;
    dependent = basis.stream().mapToInt(total -> stateOf[total.lastKey()]).toArray();
    for (NavigableMap<Integer, Coefficient> total : basis) {
      var byState = new ArrayList<>(Collections.nCopies(size, Expr.ZERO));
      total.forEach((column, weight) -> byState.set(stateOf[column], weight.simplest()));
      weights.add(List.copyOf(byState));
    }
  }

  /** Returns the weights under which the changes cancel, for the states in some order. */
  private static List<NavigableMap<Integer, Coefficient>> nullSpace(
      List<MonomialSum> changes, int[] order) {
    int size = order.length;
    var rows =
        new LinkedHashMap<Map.Entry<Integer, Monomial>, NavigableMap<Integer, Coefficient>>();
    for (int cause = 0; cause < changes.size() / size; cause++) {
      for (int column = 0; column < size; column++) {
        for (var term : changes.get(cause * size + order[column]).terms().entrySet()) {
          rows.computeIfAbsent(Map.entry(cause, term.getKey()), _ -> new TreeMap<>())
              .put(column, term.getValue());
        }
      }
    }
    return NullSpace.of(List.copyOf(rows.values()), size);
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

  /**
   * Gives each order a list of changes of its own, since changes of different orders do not cancel.
   */
  private static List<Expr> byOrder(List<Expr> changes, Model model, Collection<String> varied) {
    if (Orders.of(model).isEmpty()) {
      return changes;
    }
    var fixed = new HashMap<Expr, Expr>();
    model.parameters().stream()
        .filter(parameter -> !varied.contains(parameter.name()))
        .forEach(
            parameter -> fixed.put(parameter.expr(), Expr.constant(model.value(parameter.name()))));
    List<Expr> orders = Graphs.substitute(Orders.of(model).values(), fixed);
    return orders.stream()
        .distinct()
        .flatMap(order ->
            IntStream.range(0, changes.size())
                .mapToObj(i -> orders.get(i).equals(order) ? changes.get(i) : Expr.ZERO))
        .toList();
  }

  /** Returns the changes of the states by the equations, and then by each event. */
  private static List<Expr> changes(Model model) {
    List<Expr> states = model.states().stream().map(state -> state.expr()).toList();
    var changes = new ArrayList<Expr>();
    for (int i = 0; i < states.size(); i++) {
      Expr equation = Delays.of(model).equations().get(i);
      changes.add(model.kind() == ModelKind.MAP ? equation.minus(states.get(i)) : equation);
    }
    for (Event event : model.events()) {
      for (int i = 0; i < states.size(); i++) {
        changes.add(event.after().get(i).minus(states.get(i)));
      }
    }
    for (Rates.Reaction event : Rates.of(model).reactions()) {
      event.changes().forEach(change -> changes.add(change.times(event.rate())));
    }
    return changes;
  }

  /**
   * Orders the states so that the last are those best computed from the others. A state that is a
   * factor of its own change comes first, since its equation shows an extinction and keeps its
   * digits when it is rare. So does one that holds little of its total at the start.
   */
  private static int[] dependentLast(Model model, List<NavigableMap<Integer, Coefficient>> totals) {
    double[] start = model.start();
    var fractions = new double[start.length];
    for (NavigableMap<Integer, Coefficient> total : totals) {
      var held = new double[start.length];
      total.forEach((state, weight) -> held[state] = Math.abs(weight.value() * start[state]));
      double sum = Math.max(Arrays.stream(held).sum(), Double.MIN_NORMAL);
      // Rounding must not decide between states that hold the same.
      Arrays.setAll(fractions, i -> Math.max(fractions[i], (float) (held[i] / sum)));
    }
    BoundaryLimits limits = BoundaryLimits.of(model);
    List<Expr> changes = changes(model);
    var isFactor = new boolean[start.length];
    for (int i = 0; i < start.length; i++) {
      int state = i;
      isFactor[i] =
          totals.stream().anyMatch(total -> total.containsKey(state))
              && limits.hasFactor(changes.get(i), model.states().get(i).expr());
    }
    return IntStream.range(0, start.length)
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> !isFactor[i])
                .thenComparingDouble(i -> fractions[i]))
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
   * Returns each total minus its initial value, which is zero on the level set through the initial
   * state. Subtracting a multiple of it from the dependent state's equation makes that level set
   * attract, and changes nothing on it.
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

  /** Returns the level set through the initial state, at the model's parameter values. */
  public TotalsLevel level() {
    return levelAt(model.values());
  }

  /** Returns the level set through the initial state, at other values of the varied parameters. */
  public TotalsLevel levelAt(double[] parameters) {
    var values = new HashMap<Expr, Expr>();
    for (int i = 0; !isEmpty() && i < parameters.length; i++) {
      values.put(model.parameters().get(i).expr(), Expr.constant(parameters[i]));
    }
    var numbers = new double[count()][];
    Arrays.setAll(
        numbers,
        k -> Graphs.substitute(weights.get(k), values).stream().mapToDouble(Expr::value).toArray());
    return new TotalsLevel(numbers, dependent, model.start());
  }

  /** Returns the sentence that names the totals and their level, if there are any. */
  public List<String> findings() {
    return isEmpty() ? List.of() : List.of(TotalsText.of(model, weights, level()));
  }
}
