package org.trophic.engines.individuals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.internal.Rates.Reaction;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.kernel.Elementary;
import org.trophic.kernel.EventDraws;
import org.trophic.kernel.Kernel;
import org.trophic.kernel.KernelCache;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;
import org.trophic.numerics.TermSizes;
import org.trophic.orbits.ModelRows;

/**
 * Gillespie's direct method, compiled for lanes. A lane holds the time of its next event, which
 * fires only if it falls before the time that the block is advancing to. So a path depends neither
 * on its neighbours nor on where it is sampled.
 *
 * <p>Source: Gillespie, Journal of Physical Chemistry 81 (1977), 2340-2361.
 */
final class DirectKernel {
  private record Key(
      List<Expr> rates, List<List<Expr>> changes, List<Expr> outputs, List<Expr> variables) {}

  private static final KernelCache<Key, DirectKernel> CACHE = new KernelCache<>();

  /** Its row of time holds the time to advance to. */
  final ModelRows rows;

  final Row seed;
  final Row path;

  /** The count at which a state that acts on the rates stops the path. */
  final Row limit;

  /** The counter of the generator, which gives the draws of two events. */
  final Row counter;

  /** 1 if the first of those two has been used, and otherwise 0. */
  final Row half;

  /** The time of the next event, or NaN if the last one led to a state that needs attention. */
  final Row next;

  /** The time of the last event. */
  final Row last;

  /** The running sums of the rates. */
  final List<Row> sums;

  /** For each state, the time of the last event that found it above zero. */
  final List<Row> seen;

  final List<Row> outputs;
  final Routine begin;

  /** Fires up to two events. */
  final Routine fire;

  final Routine observe;
  final Kernel kernel;

  private final KernelGraph graph = new KernelGraph();
  private final Key key;
  private final List<Expr> states;
  private final boolean[] limited;

  static DirectKernel of(Reactions reactions) {
    Model model = reactions.model;
    var key =
        new Key(
            reactions.expressions,
            reactions.rates.reactions().stream().map(Reaction::changes).toList(),
            model.outputs().stream().map(Term::expr).toList(),
            Stream.concat(model.states().stream(), model.parameters().stream())
                .map(Variable::expr)
                .toList());
    return CACHE.get(key, () -> new DirectKernel(reactions, key));
  }

  private DirectKernel(Reactions reactions, Key key) {
    this.key = key;
    states = key.variables.subList(0, reactions.size);
    limited = reactions.actsOnRates();
    rows = new ModelRows(graph, reactions.model);
    seed = graph.fixed();
    path = graph.fixed();
    limit = graph.fixed();
    counter = graph.row();
    half = graph.row();
    next = graph.row();
    last = graph.row();
    sums = graph.rows(reactions.count);
    seen = graph.rows(reactions.size);
    outputs = graph.rows(key.outputs.size());

    List<EventDraws> draws = EventDraws.pair(seed, path, counter);
    var first = new HashMap<Row, Value>();
    first.put(
        next,
        waited(
            List.copyOf(rows.states()), graph.constant(0), draws.getFirst().delay(), true, first));
    first.put(half, graph.constant(1));
    begin = graph.routine(first);
    fire = graph.routine(twoEvents(draws));
    var observed = new HashMap<Row, Value>();
    List<Value> values = graph.lower(key.outputs, rows.bindings());
    IntStream.range(0, values.size()).forEach(k -> observed.put(outputs.get(k), values.get(k)));
    observe = graph.routine(observed);
    kernel = graph.compile();
  }

  private Map<Row, Value> twoEvents(List<EventDraws> draws) {
    Value zero = graph.constant(0);
    Value one = graph.constant(1);
    Value until = rows.time();
    var values = new HashMap<Row, Value>();
    // A lane that stopped between the two has no first event to fire.
    Value firstUntil = half.ifEqual(zero, until, graph.constant(-1));
    addEvent(values, firstUntil, draws.getFirst(), true);
    // The second cannot be due unless the first has fired, now or earlier.
    Value second = values.getOrDefault(next, next);
    addEvent(values, until, draws.getLast(), false);
    values.put(counter, second.ifAtMost(until, counter.plus(1), counter));
    values.put(half, second.ifAtMost(until, zero, next.ifAtMost(firstUntil, one, half)));
    return values;
  }

  /** Updates the values of the rows by the next event, in the lanes where it is due by a time. */
  private void addEvent(Map<Row, Value> values, Value until, EventDraws draws, boolean checksSize) {
    Function<Row, Value> present = row -> values.getOrDefault(row, row);
    Value due = present.apply(next);
    List<Value> shares = sums.stream().map(present).toList();
    Value level =
        due.ifAtMost(
            until,
            draws.choice().roundedTimes(shares.getLast()),
            graph.constant(Double.POSITIVE_INFINITY));
    Value now = due.ifAtMost(until, due, present.apply(last));
    var moved = new ArrayList<Value>();
    for (int i = 0; i < states.size(); i++) {
      Value count = present.apply(rows.states().get(i));
      moved.add(count.plus(change(i, level, shares)));
      values.put(rows.states().get(i), moved.getLast());
      values.put(seen.get(i), graph.constant(0).ifLess(count, now, present.apply(seen.get(i))));
    }
    values.put(
        next, due.ifAtMost(until, waited(moved, due, draws.delay(), checksSize, values), due));
    values.put(last, now);
  }

  /** Returns what the event in whose share a level falls adds to a state. */
  private Value change(int state, Value level, List<Value> shares) {
    List<Expr> changes = key.changes.stream().map(byState -> byState.get(state)).toList();
    List<Value> values = graph.lowerAlone(changes, rows.bindings());
    Value change = graph.constant(0);
    Expr later = Expr.ZERO;
    for (int k = changes.size() - 1; k >= 0; later = changes.get(k--)) {
      if (!changes.get(k).equals(later)) {
        change = level.ifLess(shares.get(k), Elementary.floor(values.get(k).plus(0.5)), change);
      }
    }
    return change;
  }

  /**
   * Assigns the sums of the rates at some counts, and returns the time of the event after this.
   *
   * @param checksSize whether to compare the counts with the limit, which is needed only at every
   *     other event
   */
  private Value waited(
      List<Value> counts,
      Value from,
      Value delay,
      boolean checksSize,
      Map<Row, Value> assignments) {
    Map<Expr, Value> bindings = rows.bindings();
    Value zero = graph.constant(0);
    Value room = graph.constant(Double.MAX_VALUE);
    for (int i = 0; i < counts.size(); i++) {
      bindings.put(states.get(i), counts.get(i));
      room = room.atMost(counts.get(i));
      room = checksSize && limited[i] ? room.atMost(limit.minus(counts.get(i))) : room;
    }
    List<Value> rates = graph.lowerAlone(key.rates, bindings);
    Value sum = zero;
    for (int k = 0; k < rates.size(); k++) {
      List<Expr> rate = List.of(key.rates.get(k));
      boolean cancels = Graphs.nodes(rate).stream().anyMatch(node -> node.op() == Op.SUBTRACT);
      Value slack =
          cancels
              ? graph
                  .lowerAlone(TermSizes.of(rate), bindings)
                  .getFirst()
                  .times(Reactions.ROUNDING / 2)
              : zero;
      room = room.atMost(rates.get(k).plus(slack));
      sum = sum.plus(rates.get(k).atLeast(zero));
      assignments.put(sums.get(k), sum);
    }
    room = room.atMost(graph.constant(Double.MAX_VALUE).minus(sum));
    Value time = from.plus(delay.over(sum));
    return room.ifLess(zero, graph.constant(Double.NaN), time);
  }
}
