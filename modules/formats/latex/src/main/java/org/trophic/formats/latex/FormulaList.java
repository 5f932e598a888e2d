package org.trophic.formats.latex;

import java.util.Optional;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;

/**
 * Typesets a table with a column {@code latex} as formulas, with a heading for each equilibrium.
 */
final class FormulaList {
  private FormulaList() {}

  static boolean suits(Table table) {
    return column(table, "latex").filter(column -> column.type() == Column.Type.TEXT).isPresent();
  }

  static void write(Table table, int level, TexDocument document) {
    String equilibrium = "";
    String about = "";
    for (int row = 0; row < table.size(); row++) {
      if (!text(table, "equilibrium", row).equals(equilibrium)) {
        equilibrium = text(table, "equilibrium", row);
        String absent = text(table, "absent", row);
        document.heading(
            level, equilibrium + (absent.isEmpty() ? "" : " (without " + absent + ")"));
        about = "";
      }
      String latex = text(table, "latex", row);
      boolean repeated = text(table, "about", row).equals(about);
      about = text(table, "about", row);
      boolean isState = text(table, "name", row).startsWith(about + "_star");
      boolean saysIt = latex.startsWith("\\text{") && latex.contains(about.replace('-', ' ') + "}");
      document.formula(repeated || isState || saysIt ? "" : about, latex, value(table, row, latex));
    }
  }

  private static String value(Table table, int row, String latex) {
    double value = column(table, "value").map(column -> column.number(row)).orElse(Double.NaN);
    if (Double.isNaN(value) || text(table, "text", row).matches("-?[0-9.]+(e-?[0-9]+)?")) {
      return "";
    }
    if (latex.contains("\\Leftrightarrow")) {
      return value != 0 ? "holds" : "fails";
    }
    return value == 0 && latex.endsWith("= 0") ? "" : "$" + TexText.number(value) + "$";
  }

  private static String text(Table table, String heading, int row) {
    return column(table, heading)
        .filter(column -> column.type() == Column.Type.TEXT && !Double.isNaN(column.number(row)))
        .map(column -> column.text(row))
        .orElse("");
  }

  private static Optional<Column> column(Table table, String heading) {
    return table.columns().stream().filter(column -> column.name().equals(heading)).findFirst();
  }
}
