package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.kernel.Kernel;
import org.trophic.kernel.KernelCache;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;
import org.trophic.orbits.ModelRows;
import org.trophic.orbits.NoiseRows;

/** A map, compiled with whatever is to be measured along its orbits. */
final class MapKernel {
  /**
   * What is measured.
   *
   * @param exponents how many directions are carried
   * @param watches whether returns, extremes and the sums of the averaged terms are kept
   */
  record Needs(boolean noisy, int exponents, boolean watches, List<Expr> averaged) {}

  private record Key(
      List<Expr> map, List<Expr> states, List<Expr> parameters, List<String> noises, Needs needs) {}

  private static final KernelCache<Key, MapKernel> CACHE = new KernelCache<>();

  final ModelRows rows;
  final @Nullable NoiseRows noise;

  /** How many directions are carried, which may be more than were asked for. */
  final int directions;

  /** One step of the states alone. */
  final Routine step;

  /** One step that also carries the tangents. */
  final Routine carry;

  /** One step that also looks for returns. */
  final Routine seek;

  /** One step that carries the tangents, and records returns, extremes and sums. */
  final Routine watch;

  /** Sets denormal numbers to zero, since they are slow and never decay further. */
  final Routine flush;

  final Kernel kernel;
  private final @Nullable MapTangents tangents;
  private final @Nullable WatchRows watchRows;

  static MapKernel of(Model model, Needs needs) {
    var key =
        new Key(
            model.equations(),
            exprs(model.states()),
            exprs(model.parameters()),
            model.noises(),
            needs);
    return CACHE.get(key, () -> new MapKernel(model, needs));
  }

  static List<Expr> exprs(List<Variable> variables) {
    return variables.stream().map(Variable::expr).toList();
  }

  private MapKernel(Model model, Needs needs) {
    var graph = new KernelGraph();
    rows = new ModelRows(graph, model);
    Map<Expr, Value> bindings = rows.bindings();
    noise = needs.noisy ? new NoiseRows(graph, model.noises().size()) : null;
    for (int i = 0; noise != null && i < model.noises().size(); i++) {
      bindings.put(Expr.variable(model.noises().get(i)), noise.draws().get(i));
    }
    List<Expr> map = needs.noisy ? model.equations() : model.withoutNoise(model.equations());
    List<Expr> averaged = needs.noisy ? needs.averaged : model.withoutNoise(needs.averaged);
    List<Value> next = graph.lower(map, bindings);
    var advance = new HashMap<Row, Value>();
    for (int i = 0; i < next.size(); i++) {
      advance.put(rows.states().get(i), next.get(i));
    }
    if (model.dependsOnTime() || Graphs.nodes(averaged).contains(Expr.TIME)) {
      advance.put(rows.time(), rows.time().plus(1));
    }
    int size = map.size();
    boolean whole = (needs.exponents > 1 || size == 1) && size <= CompiledTangents.MOST_STATES;
    directions = needs.exponents > 0 && whole ? size : needs.exponents;
    List<Expr> states = exprs(model.states());
    tangents =
        directions == 0
            ? null
            : whole || directions == 1
                ? new CompiledTangents(graph, map, states, bindings, whole)
                : new LoopedTangents(graph, map, states, bindings, directions);
    watchRows =
        needs.watches
            ? new WatchRows(graph, rows.states(), next, graph.lower(averaged, bindings))
            : null;
    Map<Row, Value> carrying = tangents == null ? advance : both(advance, tangents.step());
    step = graph.routine(advance);
    carry = tangents == null ? step : graph.routine(carrying);
    seek = watchRows == null ? step : graph.routine(both(advance, watchRows.seeking()));
    watch = watchRows == null ? carry : graph.routine(both(carrying, watchRows.watching()));
    flush = graph.routine(flushing(graph));
    kernel = graph.compile();
  }

  private static Map<Row, Value> both(Map<Row, Value> first, Map<Row, Value> second) {
    var joined = new HashMap<>(first);
    joined.putAll(second);
    return joined;
  }

  private Map<Row, Value> flushing(KernelGraph graph) {
    var decaying = new ArrayList<>(rows.states());
    if (tangents != null) {
      decaying.addAll(tangents.decayingRows());
    }
    var assignments = new HashMap<Row, Value>();
    for (Row row : decaying) {
      assignments.put(
          row, row.abs().ifLess(graph.constant(Double.MIN_NORMAL), graph.constant(0), row));
    }
    return assignments;
  }

  MapTangents tangents() {
    return Objects.requireNonNull(tangents, "compiled without tangents");
  }

  WatchRows watchRows() {
    return Objects.requireNonNull(watchRows, "compiled without watching");
  }

  /** Returns roughly how many operations one measured step costs a lane. */
  long operations() {
    return kernel.operations(carry) + (tangents == null ? 0 : tangents.outsideOperations());
  }
}
