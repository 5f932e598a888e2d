package org.trophic.numerics.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The solutions w of sparse linear equations, row times w = 0, by Gaussian elimination. */
final class NullSpace {
  private NullSpace() {}

  /**
   * Returns a basis. The last entry of each vector is 1, at a place where all the others are zero.
   *
   * @param rows the entries that are not zero, by column
   */
  static List<NavigableMap<Integer, Coefficient>> of(
      List<NavigableMap<Integer, Coefficient>> rows, int columns) {
    var echelon = new TreeMap<Integer, NavigableMap<Integer, Coefficient>>();
    // Short rows come first: in most models they alone show that there is no solution.
    // Rows of plain numbers come before those in parameters, whose pivots vanish at some values.
    Comparator<Map<Integer, Coefficient>> order =
        Comparator.comparing((Map<Integer, Coefficient> row) ->
                !row.values().stream().allMatch(Coefficient::isNumber))
            .thenComparingInt(Map::size);
    for (var given : rows.stream().sorted(order).toList()) {
      var row = new TreeMap<>(given);
      while (!row.isEmpty() && echelon.size() < columns) {
        Map.Entry<Integer, Coefficient> first = row.pollFirstEntry();
        NavigableMap<Integer, Coefficient> known = echelon.get(first.getKey());
        if (known == null) {
          row.replaceAll((_, entry) -> entry.over(first.getValue()));
          echelon.put(first.getKey(), row);
          break;
        }
        Coefficient factor = first.getValue().negated();
        known.forEach((column, entry) -> MonomialSum.add(row, column, factor.times(entry)));
      }
    }
    var basis = new ArrayList<NavigableMap<Integer, Coefficient>>();
    for (int free = 0; free < columns; free++) {
      if (!echelon.containsKey(free)) {
        basis.add(solved(echelon.headMap(free, false), free));
      }
    }
    return basis;
  }

  private static NavigableMap<Integer, Coefficient> solved(
      NavigableMap<Integer, NavigableMap<Integer, Coefficient>> echelon, int free) {
    var solution = new TreeMap<>(Map.of(free, Coefficient.ONE));
    for (var row : echelon.descendingMap().entrySet()) {
      for (var entry : row.getValue().entrySet()) {
        Coefficient known = solution.get(entry.getKey());
        if (known != null) {
          MonomialSum.add(solution, row.getKey(), entry.getValue().times(known).negated());
        }
      }
    }
    return solution;
  }
}
