package org.trophic.cli;

import java.util.List;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;

/** A table of formulas for a terminal: every row, as name = text with its value after it. */
final class FormulaText {
  private static final List<String> COLUMNS =
      List.of("equilibrium", "about", "text", "latex", "value", "name", "absent");
  private static final int LABEL_WIDTH = 23;
  private static final int DIGITS = 6;

  private FormulaText() {}

  static boolean suits(Table table) {
    return table.columns().stream().map(Column::name).toList().containsAll(COLUMNS);
  }

  static String of(Table table, int width) {
    var text = new StringBuilder();
    String equilibrium = "";
    for (int row = 0; row < table.size(); row++) {
      if (!table.column("equilibrium").text(row).equals(equilibrium)) {
        equilibrium = table.column("equilibrium").text(row);
        String absent = table.column("absent").text(row);
        text.append('\n').append(equilibrium);
        text.append(absent.isEmpty() ? "\n" : " (without " + absent + ")\n");
      }
      String label = TerminalText.padded("  " + table.column("about").text(row) + " ", LABEL_WIDTH);
      text.append(TerminalText.wrapped(line(table, row), label, LABEL_WIDTH + 2, width));
    }
    return text.toString();
  }

  private static String line(Table table, int row) {
    String name = table.column("name").text(row);
    String formula = table.column("text").text(row);
    String latex = table.column("latex").text(row);
    double value = table.column("value").number(row);
    if (latex.startsWith("\\text{never") || latex.startsWith("\\text{always")) {
      return name + (formula.equals("0") ? ": never" : ": always");
    }
    String line = name + " = " + formula;
    if (Double.isNaN(value) || formula.matches("-?[0-9.]+") || (name.equals("0") && value == 0)) {
      return line;
    }
    boolean test = latex.contains("\\Leftrightarrow");
    String shown = !test ? ColumnText.number(value, DIGITS) : value != 0 ? "holds" : "fails";
    return line + " " + TerminalText.NO_BREAK + "#" + TerminalText.NO_BREAK + shown;
  }
}
