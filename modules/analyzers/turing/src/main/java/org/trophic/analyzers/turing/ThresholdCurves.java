package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Joins the crossings on the edges of a grid into curves, by marching squares. */
final class ThresholdCurves {
  /** An edge is numbered by twice its first node, plus one if it runs upwards. */
  private final Map<Integer, Crossing> crossings = new TreeMap<>();

  private final Map<Integer, List<Integer>> neighbours = new HashMap<>();
  private final List<List<Crossing>> curves = new ArrayList<>();

  /** Finds the curves, given the crossing between any two neighbouring nodes. */
  ThresholdCurves(int columns, int rows, BiFunction<Integer, Integer, Optional<Crossing>> between) {
    for (int node = 0; node < columns * rows; node++) {
      int edge = 2 * node;
      if (node % columns + 1 < columns) {
        between.apply(node, node + 1).ifPresent(found -> crossings.put(edge, found));
      }
      if (node / columns + 1 < rows) {
        between.apply(node, node + columns).ifPresent(found -> crossings.put(edge + 1, found));
      }
    }
    for (int node = 0; node < columns * (rows - 1); node++) {
      List<Integer> crossed =
          Stream.of(2 * node, 2 * node + 1, 2 * (node + columns), 2 * (node + 1) + 1)
              .filter(crossings::containsKey)
              .toList();
      if (node % columns + 1 < columns && crossed.size() == 2) {
        neighboursOf(crossed.getFirst()).add(crossed.getLast());
        neighboursOf(crossed.getLast()).add(crossed.getFirst());
      }
    }
    var seen = new HashSet<Integer>();
    // Open curves are walked from an end, and then closed ones from anywhere.
    for (int start :
        crossings.keySet().stream()
            .sorted(Comparator.comparing(edge -> neighboursOf(edge).size() > 1))
            .toList()) {
      var edges = new ArrayList<Integer>();
      for (Optional<Integer> edge = Optional.of(start);
          edge.isPresent() && seen.add(edge.get()); ) {
        edges.add(edge.get());
        edge = neighboursOf(edge.get()).stream().filter(next -> !seen.contains(next)).findFirst();
      }
      if (edges.size() > 2 && neighboursOf(edges.getLast()).contains(start)) {
        edges.add(start);
      }
      if (!edges.isEmpty()) {
        curves.add(
            edges.stream().map(edge -> Objects.requireNonNull(crossings.get(edge))).toList());
      }
    }
  }

  private List<Integer> neighboursOf(int edge) {
    return neighbours.computeIfAbsent(edge, _ -> new ArrayList<>());
  }

  List<List<Crossing>> curves() {
    return curves;
  }
}
