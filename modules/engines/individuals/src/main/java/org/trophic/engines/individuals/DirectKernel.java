package org.trophic.engines.individuals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.trophic.kernel.Kernel;
import org.trophic.kernel.KernelCache;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Uniforms;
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

  /** The number of events so far. */
  final Row counter;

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
    next = graph.row();
    last = graph.row();
    sums = graph.rows(reactions.count);
    seen = graph.rows(reactions.size);
    outputs = graph.rows(key.outputs.size());

    List<Value> draws = Uniforms.draw(seed, path, counter);
    var first = new HashMap<Row, Value>();
    first.put(next, waited(List.copyOf(rows.states()), draws.getFirst(), first));
    first.put(counter, counter.plus(1));
    begin = graph.routine(first);
    fire = graph.routine(firing(draws));
    var observed = new HashMap<Row, Value>();
    List<Value> values = graph.lower(key.outputs, rows.bindings());
    IntStream.range(0, values.size()).forEach(k -> observed.put(outputs.get(k), values.get(k)));
    observe = graph.routine(observed);
    kernel = graph.compile();
  }

  private Map<Row, Value> firing(List<Value> draws) {
    Value until = rows.time();
    Value never = graph.constant(Double.POSITIVE_INFINITY);
    Value level = next.ifAtMost(until, draws.get(1).roundedTimes(sums.getLast()), never);
    Value now = next.ifAtMost(until, next, last);
    var assignments = new HashMap<Row, Value>();
    var moved = new ArrayList<Value>();
    for (int i = 0; i < states.size(); i++) {
      Row count = rows.states().get(i);
      moved.add(count.plus(change(i, level)));
      assignments.put(count, moved.getLast());
      assignments.put(seen.get(i), graph.constant(0).ifLess(count, now, seen.get(i)));
    }
    assignments.put(next, next.ifAtMost(until, waited(moved, draws.getFirst(), assignments), next));
    assignments.put(counter, next.ifAtMost(until, counter.plus(1), counter));
    assignments.put(last, now);
    return assignments;
  }

  /** Returns what the event in whose share a level falls adds to a state. */
  private Value change(int state, Value level) {
    List<Expr> changes = key.changes.stream().map(byState -> byState.get(state)).toList();
    List<Value> values = graph.lowerAlone(changes, rows.bindings());
    Value change = graph.constant(0);
    Expr later = Expr.ZERO;
    for (int k = changes.size() - 1; k >= 0; later = changes.get(k--)) {
      if (!changes.get(k).equals(later)) {
        change = level.ifLess(sums.get(k), Elementary.floor(values.get(k).plus(0.5)), change);
      }
    }
    return change;
  }

  /** Assigns the sums of the rates at some counts, and returns the time of the event after this. */
  private Value waited(List<Value> counts, Value draw, Map<Row, Value> assignments) {
    Map<Expr, Value> bindings = rows.bindings();
    Value zero = graph.constant(0);
    Value room = graph.constant(Double.MAX_VALUE);
    for (int i = 0; i < counts.size(); i++) {
      bindings.put(states.get(i), counts.get(i));
      room = room.atMost(counts.get(i));
      room = limited[i] ? room.atMost(limit.minus(counts.get(i))) : room;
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
    Value time = next.minus(Elementary.log(draw).over(sum));
    return room.ifLess(zero, graph.constant(Double.NaN), time);
  }
}
