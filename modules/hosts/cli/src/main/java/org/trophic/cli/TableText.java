package org.trophic.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;

/** Some rows of a table, laid out to fit a terminal. Columns with nothing in them are left out. */
final class TableText {
  private static final String GAP = "  ";
  private static final int MOST_BLOCKS = 4;
  private static final int MOST_FIELDS = 60;
  private static final int LONGEST_FIELD = 2000;

  /** A column as text: its heading first, and all of one width. */
  private record Strip(List<String> lines) {
    int width() {
      return lines.getFirst().length();
    }
  }

  private TableText() {}

  /** Returns every row and column, however wide. */
  static String whole(Table table) {
    var rows = new int[table.size()];
    Arrays.setAll(rows, row -> row);
    var strips = new ArrayList<Strip>();
    for (Column column : table.columns()) {
      strips.add(strip(column, rows));
    }
    return strips.isEmpty() ? "" : block(strips, "");
  }

  static String of(Table table, int[] rows, int width) {
    var strips = new ArrayList<Strip>();
    int total = 0;
    int widest = 0;
    for (Column column : table.columns()) {
      if (hasContent(column, rows)) {
        strips.add(strip(column, rows));
        total += GAP.length() + strips.getLast().width();
        widest = Math.max(widest, strips.getLast().width());
      }
    }
    if (total <= width) {
      return strips.isEmpty() ? "" : block(strips, GAP);
    }
    return rows.length == 1 || widest > width / 2
        ? fields(strips, width)
        : blocks(strips, rows, width);
  }

  private static boolean hasContent(Column column, int[] rows) {
    for (int row : rows) {
      if (!Double.isNaN(column.number(row))
          && (column.type() != Column.Type.TEXT || !column.text(row).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private static Strip strip(Column column, int[] rows) {
    var lines = new ArrayList<>(ColumnText.of(column, rows));
    lines.addFirst(column.name());
    return strip(
        lines, column.type() == Column.Type.NUMBER || column.type() == Column.Type.INTEGER);
  }

  private static Strip strip(List<String> lines, boolean toTheRight) {
    int width = 0;
    for (String line : lines) {
      width = Math.max(width, line.length());
    }
    var even = new ArrayList<String>();
    for (String line : lines) {
      even.add(
          toTheRight ? " ".repeat(width - line.length()) + line : TerminalText.padded(line, width));
    }
    return new Strip(even);
  }

  private static String block(List<Strip> strips, String indent) {
    var text = new StringBuilder();
    for (int line = 0; line < strips.getFirst().lines().size(); line++) {
      var cells = new ArrayList<String>();
      for (Strip strip : strips) {
        cells.add(strip.lines().get(line));
      }
      text.append((indent + String.join(GAP, cells)).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Folds a wide table into blocks, whose rows are matched by their numbers. */
  private static String blocks(List<Strip> strips, int[] rows, int width) {
    var numbers = new ArrayList<>(List.of("row"));
    for (int row : rows) {
      numbers.add(Integer.toString(row + 1));
    }
    var blocks = new ArrayList<String>();
    int next = 0;
    while (next < strips.size() && blocks.size() < MOST_BLOCKS) {
      var block = new ArrayList<>(List.of(strip(numbers, true)));
      int used = GAP.length() + block.getFirst().width();
      do {
        used += GAP.length() + strips.get(next).width();
        block.add(strips.get(next++));
      } while (next < strips.size() && used + GAP.length() + strips.get(next).width() <= width);
      blocks.add(block(block, GAP));
    }
    return String.join("\n", blocks) + more(strips.size() - next);
  }

  /** Gives each cell a line of its own, as suits one row or long texts. */
  private static String fields(List<Strip> all, int width) {
    List<Strip> strips = all.subList(0, Math.min(all.size(), MOST_FIELDS));
    int labels = 0;
    for (Strip strip : strips) {
      labels = Math.max(labels, strip.lines().getFirst().strip().length());
    }
    var text = new StringBuilder();
    for (int line = 1; line < strips.getFirst().lines().size(); line++) {
      text.append(line > 1 ? "\n" : "");
      for (Strip strip : strips) {
        String start = GAP + TerminalText.padded(strip.lines().getFirst().strip(), labels) + GAP;
        String cell = TerminalText.clipped(strip.lines().get(line).strip(), LONGEST_FIELD);
        text.append(cell.isEmpty() ? "" : TerminalText.wrapped(cell, start, start.length(), width));
      }
    }
    return text + more(all.size() - strips.size());
  }

  private static String more(int columns) {
    return columns == 0 ? "" : GAP + "and " + columns + " more columns\n";
  }
}
