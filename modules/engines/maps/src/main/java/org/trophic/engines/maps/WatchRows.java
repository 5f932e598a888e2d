package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.kernel.Block;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;
import org.trophic.orbits.ModelRows;

/**
 * The part of a map's kernel that records an orbit's extremes, its sums and its returns to a
 * reference point, the anchor.
 */
final class WatchRows {
  /** A return this close is exact, and a later one only differs from it by rounding. */
  private static final double EXACT = 1e-13;

  /**
   * An orbit's closest return to its anchor.
   *
   * @param steps how long it took
   * @param distance the sum of the gaps, each in units of its state's size
   */
  record Return(long steps, double distance) {
    boolean isExact() {
      return steps > 0 && distance <= 2 * EXACT;
    }
  }

  /** The least and greatest value of each state. */
  record Extent(double[] min, double[] max) {}

  private final List<Row> states;
  private final List<Row> anchor = new ArrayList<>();
  private final List<Row> weights = new ArrayList<>();
  private final List<Row> min;
  private final List<Row> max;
  private final List<Row> sums;
  private final Row elapsed;
  private final Row toBeat;
  private final Row closestAt;
  private final Map<Row, Value> seeking = new HashMap<>();
  private final Map<Row, Value> watching = new HashMap<>();

  /** Adds the rows, given the states after a step and the terms to average before it. */
  WatchRows(KernelGraph graph, List<Row> states, List<Value> next, List<Value> averaged) {
    this.states = states;
    min = graph.rows(states.size());
    max = graph.rows(states.size());
    sums = graph.rows(averaged.size());
    elapsed = graph.row();
    toBeat = graph.row();
    closestAt = graph.row();
    Value distance = graph.constant(0);
    for (int i = 0; i < states.size(); i++) {
      anchor.add(graph.fixed());
      weights.add(graph.fixed());
      Value gap = graph.constant(1).timesPlus(next.get(i), anchor.get(i).negated());
      distance = distance.plus(gap.abs().times(weights.get(i)));
      watching.put(min.get(i), min.get(i).atMost(next.get(i)));
      watching.put(max.get(i), max.get(i).atLeast(next.get(i)));
    }
    // Only a return twice as close counts, so the multiples of a period never displace it.
    Value now = elapsed.plus(1);
    seeking.put(elapsed, now);
    seeking.put(toBeat, distance.ifLess(toBeat, distance.minus(EXACT).times(0.5), toBeat));
    seeking.put(closestAt, distance.ifLess(toBeat, now, closestAt));
    watching.putAll(seeking);
    for (int i = 0; i < sums.size(); i++) {
      watching.put(sums.get(i), sums.get(i).plus(averaged.get(i)));
    }
  }

  /** Returns what a step assigns to find returns. */
  Map<Row, Value> seeking() {
    return seeking;
  }

  /** Returns what a step assigns to find returns, extremes and sums. */
  Map<Row, Value> watching() {
    return watching;
  }

  /** Anchors each lane at its present state, and clears its sums. */
  void anchor(Block block, double[] scales) {
    for (int i = 0; i < states.size(); i++) {
      block.copy(states.get(i), anchor.get(i));
      for (int lane = 0; lane < block.used(); lane++) {
        double size = Math.max(scales[i], Math.abs(block.get(states.get(i), lane)));
        block.set(weights.get(i), lane, 1 / size);
      }
    }
    block.fill(elapsed, 0);
    block.fill(closestAt, 0);
    block.fill(toBeat, Double.POSITIVE_INFINITY);
    sums.forEach(row -> block.fill(row, 0));
  }

  void clearExtremes(Block block) {
    min.forEach(row -> block.fill(row, Double.POSITIVE_INFINITY));
    max.forEach(row -> block.fill(row, Double.NEGATIVE_INFINITY));
  }

  Return closestReturn(Block block, int lane) {
    return new Return(
        (long) block.get(closestAt, lane), Math.max(0, 2 * block.get(toBeat, lane) + EXACT));
  }

  Extent extent(Block block, int lane) {
    return new Extent(ModelRows.read(block, min, lane), ModelRows.read(block, max, lane));
  }

  double[] sums(Block block, int lane) {
    return ModelRows.read(block, sums, lane);
  }
}
