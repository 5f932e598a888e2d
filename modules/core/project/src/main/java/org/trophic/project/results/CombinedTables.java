package org.trophic.project.results;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.data.DataFile;
import org.trophic.project.spec.TableSpec;

/** Tables of several runs, and tables that a project puts together. */
public final class CombinedTables {
  private static final String PART = "part";
  private static final int KEY_DIGITS = 12;

  private CombinedTables() {}

  /** Returns each table of some runs, stacked, with leading columns that identify the run. */
  public static List<Table> stacked(List<CaseRun> runs) {
    if (runs.size() == 1 && runs.getFirst().of().label().isEmpty()) {
      return runs.getFirst().result().tables();
    }
    List<String> identifying = identifyingNames(runs);
    var grids = new LinkedHashMap<String, CellGrid>();
    for (CaseRun run : runs) {
      List<Cell> own =
          identifying.stream().map(n -> ResultRow.of(run).find(n).orElse(Cell.NONE)).toList();
      for (Table table : run.result().tables()) {
        CellGrid grid = grids.computeIfAbsent(table.name(), _ -> new CellGrid());
        identifying.forEach(name -> grid.put(0, name, Cell.NONE));
        table.columns().forEach(column -> grid.put(0, column.name(), Cell.NONE));
        for (int index = 0; index < table.size(); index++) {
          int row = grid.addRow();
          for (int i = 0; i < own.size(); i++) {
            grid.put(row, identifying.get(i), own.get(i));
          }
          for (Column column : table.columns()) {
            grid.put(row, column.name(), Cell.of(column, index));
          }
        }
      }
    }
    return grids.entrySet().stream().map(grid -> grid.getValue().build(grid.getKey())).toList();
  }

  /** Returns {@code case} if the runs have names, and the parameters in which they differ. */
  private static List<String> identifyingNames(List<CaseRun> runs) {
    var names = new ArrayList<String>();
    if (!runs.getFirst().of().name().isEmpty()) {
      names.add(ResultRow.CASE);
    }
    names.addAll(runs.getFirst().of().point().keySet());
    runs.stream()
        .flatMap(run -> run.model().parameters().stream().map(Variable::name))
        .distinct()
        .filter(
            name -> runs.stream().map(run -> ResultRow.of(run).find(name)).distinct().count() > 1)
        .forEach(names::add);
    return names.stream().distinct().toList();
  }

  /** Returns a row for each run, with the models, values and options in which the runs differ. */
  public static Table differences(List<CaseRun> runs) {
    var facts = new ArrayList<Map<String, Cell>>();
    for (CaseRun run : runs) {
      var own = new LinkedHashMap<String, Cell>();
      own.put(ResultRow.CASE, Cell.of(run.of().name()));
      own.put("model ", Cell.of(run.of().setup().model()));
      own.put("analysis ", Cell.of(run.of().request().analyzer()));
      run.model()
          .parameters()
          .forEach(p -> own.put(p.name(), Cell.of(run.model().value(p.name()))));
      double[] start = run.model().start();
      for (int i = 0; i < start.length; i++) {
        own.put(run.model().states().get(i).name() + "(0)", Cell.of(start[i]));
      }
      var options = run.of().request().options();
      options
          .names()
          .forEach(n ->
              own.put(
                  "--" + n,
                  Cell.of(options.get(n).stream().map(DataFile::shown).collect(joining(" ")))));
      facts.add(own);
    }
    var grid = new CellGrid();
    for (Map<String, Cell> own : facts) {
      int row = grid.addRow();
      own.forEach((name, cell) -> {
        if (facts.stream().anyMatch(other -> !cell.equals(other.get(name)))) {
          grid.put(row, name.strip(), cell);
        }
      });
    }
    return grid.build("cases");
  }

  /** Returns a table that a project describes. */
  public static Table composed(TableSpec spec, Results results) {
    return results.project().within(spec.item(), () -> compose(spec, results));
  }

  private static Table compose(TableSpec spec, Results results) {
    var grid = new CellGrid();
    var rowOfKey = new HashMap<List<String>, Integer>();
    for (TableSpec.Part part : spec.parts()) {
      var formulas = new RowFormulas(Map.of());
      List<CaseRun> runs = results.of(part.rows().analysis());
      Map<String, String> columns = columns(spec, part, runs);
      boolean joins = !spec.by().isEmpty() || !part.across().isEmpty();
      for (ResultRow row : RowSelection.select(runs, part.rows(), formulas)) {
        var key = new ArrayList<>(List.of(part.label()));
        spec.by().forEach(name -> key.add(formulas.value(name, row).shown(KEY_DIGITS)));
        int place = joins ? rowOfKey.computeIfAbsent(key, _ -> grid.addRow()) : grid.addRow();
        if (!part.label().isEmpty()) {
          grid.put(place, PART, Cell.of(part.label()));
        }
        spec.by().forEach(name -> grid.put(place, name, formulas.value(name, row)));
        String suffix =
            part.across().stream()
                .map(name -> "_" + formulas.value(name, row).shown(KEY_DIGITS))
                .collect(joining());
        for (var column : columns.entrySet()) {
          if (!grid.put(place, column.getKey() + suffix, formulas.value(column.getValue(), row))) {
            throw new InputException(
                "two rows fill the same cell of the column "
                    + column.getKey()
                    + suffix
                    + "\nAdd a column that distinguishes them to \"by\", or give the column another heading.");
          }
        }
      }
    }
    return grid.build(spec.item().name());
  }

  private static Map<String, String> columns(
      TableSpec spec, TableSpec.Part part, List<CaseRun> runs) {
    var columns = new LinkedHashMap<>(part.columns());
    if (columns.isEmpty()) {
      identifyingNames(runs).stream()
          .filter(name -> runs.stream().allMatch(run -> ResultRow.of(run).find(name).isPresent()))
          .forEach(name -> columns.put(name, name));
      RowSelection.table(runs.getFirst(), part.rows().table())
          .columns()
          .forEach(column -> columns.put(column.name(), column.name()));
      part.across().forEach(columns::remove);
    }
    spec.by().forEach(columns::remove);
    return columns;
  }
}
