package org.trophic.project.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.project.results.CellTest.Clause;
import org.trophic.project.results.CellTest.Relation;
import org.trophic.project.spec.Selection;

/** Picks rows and runs by their values. Numbers within 1e-9 of each other count as equal. */
public final class RowSelection {
  private static final double SAME = 1e-9;

  private final Map<String, CellTest> tests = new LinkedHashMap<>();
  private final RowFormulas formulas;

  private RowSelection(Map<String, String> where, RowFormulas formulas) {
    where.forEach((name, test) -> tests.put(name, new CellTest(test)));
    this.formulas = formulas;
  }

  /** Returns a run's table with a name, or its main one for the empty text. */
  public static Table table(CaseRun run, String name) {
    if (name.isEmpty() && run.result().tables().isEmpty()) {
      throw new InputException("the analysis gives no table");
    }
    return name.isEmpty() ? run.result().tables().getFirst() : run.result().table(name);
  }

  /**
   * Returns a row whose every cell is undefined, on which names and formulas can be tried even
   * where the table is empty.
   */
  public static ResultRow blank(CaseRun run, String tableName) {
    var columns = new ArrayList<Column>();
    for (Column column : table(run, tableName).columns()) {
      double[] none = {Double.NaN};
      columns.add(
          switch (column.type()) {
            case TEXT -> Column.texts(column.name(), none, List.of());
            case BOOLEAN -> Column.booleans(column.name(), none);
            case NUMBER, INTEGER -> Column.numbers(column.name(), none);
          });
    }
    return new ResultRow(run, Table.of(tableName, columns), 0);
  }

  /** Returns the rows of some runs that a selection picks, in order. */
  public static List<ResultRow> select(
      List<CaseRun> runs, Selection selection, RowFormulas formulas) {
    var filter = new RowSelection(selection.where(), formulas);
    var rows = new ArrayList<ResultRow>();
    for (CaseRun run : runs) {
      // A misspelt name is an error, even if no row reaches its test.
      ResultRow blank = blank(run, selection.table());
      filter.tests.forEach((name, test) -> filter.passes(blank, name, test));
      distance(blank, selection.near(), formulas);
      Table table = table(run, selection.table());
      for (int index = 0; index < table.size(); index++) {
        var row = new ResultRow(run, table, index);
        if (filter.passes(row)) {
          rows.add(row);
        }
      }
    }
    if (selection.near().isEmpty()) {
      return rows;
    }
    return rows.stream()
        .filter(row -> !Double.isNaN(distance(row, selection.near(), formulas)))
        .min(Comparator.comparingDouble(row -> distance(row, selection.near(), formulas)))
        .stream()
        .toList();
  }

  /** Returns the runs whose parameters and case pass the tests. */
  public static List<CaseRun> runs(List<CaseRun> runs, Map<String, String> where) {
    var filter = new RowSelection(where, new RowFormulas(Map.of()));
    return runs.stream().filter(run -> filter.passes(ResultRow.of(run))).toList();
  }

  private boolean passes(ResultRow row) {
    return tests.entrySet().stream().allMatch(test -> passes(row, test.getKey(), test.getValue()));
  }

  private boolean passes(ResultRow row, String name, CellTest test) {
    return test.fit(formulas.value(name, row), row, formulas, RowSelection::margin).holds();
  }

  // A boundary equilibrium at 1e-17 is not "> 0".
  private static double margin(Clause clause, double operand) {
    boolean strict = clause.relation() == Relation.ABOVE || clause.relation() == Relation.BELOW;
    return (strict ? -SAME : SAME) * Math.max(1, Math.abs(operand));
  }

  private static double distance(ResultRow row, Map<String, String> point, RowFormulas formulas) {
    double squares = 0;
    for (var side : point.entrySet()) {
      double gap =
          formulas.value(side.getKey(), row).number()
              - formulas.value(side.getValue(), row).number();
      squares += gap * gap;
    }
    return squares;
  }
}
