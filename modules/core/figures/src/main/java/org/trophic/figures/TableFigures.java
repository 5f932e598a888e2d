package org.trophic.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophic.api.InputException;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** Makes a figure from two or three columns of a table. */
final class TableFigures {
  private static final int MOST_DOTS = 5000;
  private static final int MOST_MARKERS = 100;

  private TableFigures() {}

  static Figure of(Result result, Optional<String> tableName, List<String> names) {
    if (names.size() < 2 || names.size() > 3) {
      throw new InputException("A figure has two or three axes, as in --axes t,x");
    }
    Table table = tableName.map(result::table).orElseGet(() -> tableWith(result, names));
    List<Column> columns = names.stream().map(table::column).toList();
    for (Column column : columns) {
      if (column.type() == Column.Type.TEXT) {
        throw new InputException("The column " + column.name() + " holds words, not numbers");
      }
    }
    double[][] arrays = columns.stream().map(Column::toArray).toArray(double[][]::new);
    List<Axis> axes = columns.stream().map(column -> axis(result, column)).toList();
    return new Figure(
        String.join("-", names), String.join(", ", names), axes, List.of(layer(table, arrays)));
  }

  private static Table tableWith(Result result, List<String> names) {
    for (Table table : result.tables()) {
      if (headings(table).containsAll(names)) {
        return table;
      }
    }
    String known =
        result.tables().stream()
            .map(table -> table.name() + " (" + String.join(", ", headings(table)) + ")")
            .collect(Collectors.joining("; "));
    throw new InputException(
        "No figure or table has the axes "
            + String.join(", ", names)
            + ". The tables are: "
            + known);
  }

  private static List<String> headings(Table table) {
    return table.columns().stream().map(Column::name).toList();
  }

  private static Layer layer(Table table, double[][] arrays) {
    if (isPathOfFlow(table) || (arrays.length == 2 && rises(arrays[0]))) {
      return Layer.of(Layer.Kind.LINE, arrays);
    }
    if (arrays.length == 2 && table.size() > MOST_DOTS) {
      return Layer.of(Layer.Kind.DENSITY, arrays);
    }
    Look.Marker marker = table.size() > MOST_MARKERS ? Look.Marker.DOT : Look.Marker.FILLED;
    return Layer.of(Layer.Kind.POINTS, arrays).with(Look.plain().with(marker));
  }

  /** A map's times are integers, and lines between its iterates would hide the attractor. */
  private static boolean isPathOfFlow(Table table) {
    if (!headings(table).contains("t")) {
      return false;
    }
    Column time = table.column("t");
    for (int row = 0; row < time.size(); row++) {
      if (time.number(row) != Math.rint(time.number(row))) {
        return true;
      }
    }
    return false;
  }

  private static boolean rises(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (!(values[i] > values[i - 1])) {
        return false;
      }
    }
    return values.length > 10;
  }

  /** Copies the role and label from a figure that has the axis, so that clicks on it still work. */
  private static Axis axis(Result result, Column column) {
    String name = column.variableName().orElse(column.name());
    return result.figures().stream()
        .flatMap(figure -> figure.axes().stream())
        .filter(axis -> axis.name().equals(name))
        .findFirst()
        .map(axis -> Axis.of(axis.role(), name, axis.label()))
        .orElseGet(() -> Axis.of(Axis.Role.QUANTITY, name, ""));
  }
}
