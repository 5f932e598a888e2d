package org.trophic.project.claims;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.project.results.Cell;
import org.trophic.project.spec.Selection;

/**
 * Describes one row of a table by its values, for a claim about one of its cells. It prefers values
 * that a later release will not change: words, swept parameters and whole numbers.
 */
public final class RowKey {
  private static final int FEWEST_DIGITS = 4;
  private static final int ALL_DIGITS = 17;

  private RowKey() {}

  /**
   * Returns a selection of just that row.
   *
   * @param within tests that choose the run, among its analysis's
   * @throws InputException if another row has the same values
   */
  public static Selection of(
      String analysis,
      Map<String, String> within,
      Model model,
      Table table,
      int row,
      Column claimed) {
    var where = new LinkedHashMap<>(within);
    List<Integer> rivals = IntStream.range(0, table.size()).filter(i -> i != row).boxed().toList();
    List<Column> others =
        table.columns().stream().filter(c -> !c.name().equals(claimed.name())).toList();
    for (Column column : byPreference(others, model, table)) {
      Cell own = Cell.of(column, row);
      List<Integer> left = rivals.stream().filter(i -> Cell.of(column, i).equals(own)).toList();
      if (left.size() < rivals.size() && !own.isUndefined()) {
        where.put(column.name(), own.shown(ALL_DIGITS));
        rivals = left;
      }
    }
    if (rivals.isEmpty()) {
      return new Selection(analysis, table.name(), where, Map.of());
    }
    List<Column> numbers =
        table.columns().stream()
            .filter(c -> c.type() == Column.Type.NUMBER && Double.isFinite(c.number(row)))
            .toList();
    List<Column> variables = numbers.stream().filter(c -> c.variableName().isPresent()).toList();
    for (List<Column> columns : List.of(variables, numbers)) {
      for (int digits = FEWEST_DIGITS; digits <= ALL_DIGITS; digits++) {
        var near = new LinkedHashMap<String, String>();
        for (Column column : columns) {
          near.put(column.name(), Cell.of(column, row).shown(digits));
        }
        double own = distance(table, row, near);
        if (rivals.stream().noneMatch(i -> distance(table, i, near) <= 4 * own)) {
          return new Selection(analysis, table.name(), where, near);
        }
      }
    }
    throw new InputException("Another row has the same values, so a claim cannot tell them apart.");
  }

  /** A table that locates points has computed parameters, whose last digits may change. */
  private static List<Column> byPreference(List<Column> columns, Model model, Table table) {
    var exact = new ArrayList<Column>();
    boolean located =
        table.columns().stream().anyMatch(c -> List.of("type", "branch").contains(c.name()));
    columns.stream().filter(c -> !located && isSwept(c, model)).forEach(exact::add);
    columns.stream().filter(c -> c.type() == Column.Type.TEXT).forEach(exact::add);
    columns.stream()
        .filter(c -> c.type() == Column.Type.INTEGER && c.name().equals("period"))
        .forEach(exact::add);
    return exact;
  }

  private static boolean isSwept(Column column, Model model) {
    String name = column.variableName().orElse("");
    return column.name().equals("t")
        || model.parameters().stream().anyMatch(p -> p.name().equals(name));
  }

  private static double distance(Table table, int row, Map<String, String> point) {
    double squares = 0;
    for (var side : point.entrySet()) {
      double gap = table.column(side.getKey()).number(row) - Double.parseDouble(side.getValue());
      squares += gap * gap;
    }
    return squares;
  }
}
