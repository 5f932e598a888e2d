package org.trophic.views.table;

import java.awt.Component;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.event.MouseEvent;
import java.util.StringJoiner;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.TransferHandler;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.trophic.api.result.Table;
import org.trophic.files.SpreadsheetText;

/** The Swing table of a result. Texts are never read as HTML. */
final class ResultTable extends JTable {
  /** Sorting more rows would block the event thread. */
  private static final int MOST_SORTED = 50_000;

  private static final int MEASURED_ROWS = 50;

  private final ResultTableModel cells;

  ResultTable(Table table) {
    cells = new ResultTableModel(table);
    setModel(cells);
    setName(table.name());
    getAccessibleContext().setAccessibleName("Table " + table.name());
    setAutoCreateRowSorter(table.size() <= MOST_SORTED);
    setAutoResizeMode(AUTO_RESIZE_OFF);
    setCellSelectionEnabled(true);
    setFillsViewportHeight(true);
    setTransferHandler(new Copier());
    var renderer = new Renderer();
    var metrics = getFontMetrics(getFont());
    for (int column = 0; column < getColumnCount(); column++) {
      String name = cells.getColumnName(column);
      int width = metrics.stringWidth(name + "MM");
      for (int row = 0; row < table.size(); row += 1 + table.size() / MEASURED_ROWS) {
        width = Math.max(width, metrics.stringWidth(cells.shown(row, column) + "00"));
      }
      var shown = getColumnModel().getColumn(column);
      shown.setCellRenderer(renderer);
      shown.setPreferredWidth(Math.min(width, 30 * metrics.getHeight()) + metrics.getHeight());
      // Swing reads a label as HTML only if the tag comes first.
      shown.setHeaderValue(name.startsWith("<") ? " " + name : name);
    }
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    int row = rowAtPoint(event.getPoint());
    int column = columnAtPoint(event.getPoint());
    String exact = row < 0 || column < 0 ? "" : exact(row, column);
    return exact.isEmpty() ? null : " " + exact + " ";
  }

  /** Returns the selection with tabs between cells, under its headings if it is several cells. */
  String selectedText() {
    int[] rows = getSelectedRows();
    int[] columns = getSelectedColumns();
    var lines = new StringJoiner("\n");
    if (rows.length > 1 || columns.length > 1) {
      var headings = new StringJoiner("\t");
      for (int column : columns) {
        headings.add(SpreadsheetText.cell(getColumnName(column)));
      }
      lines.add(headings.toString());
    }
    for (int row : rows) {
      var line = new StringJoiner("\t");
      for (int column : columns) {
        String text = exact(row, column);
        line.add(getColumnClass(column) == String.class ? SpreadsheetText.cell(text) : text);
      }
      lines.add(line.toString());
    }
    return lines.toString();
  }

  private String exact(int row, int column) {
    return cells.exact(convertRowIndexToModel(row), convertColumnIndexToModel(column));
  }

  private final class Copier extends TransferHandler {
    @Override
    public int getSourceActions(JComponent source) {
      return COPY;
    }

    @Override
    protected Transferable createTransferable(JComponent source) {
      return new StringSelection(selectedText());
    }
  }

  private final class Renderer extends DefaultTableCellRenderer {
    Renderer() {
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object value,
        boolean selected,
        boolean focus,
        int row,
        int column) {
      String text = cells.shown(convertRowIndexToModel(row), convertColumnIndexToModel(column));
      setHorizontalAlignment(getColumnClass(column) == String.class ? JLabel.LEFT : JLabel.RIGHT);
      super.getTableCellRendererComponent(table, text, selected, focus, row, column);
      setBorder(
          BorderFactory.createCompoundBorder(
              getBorder(), BorderFactory.createEmptyBorder(0, 4, 0, 4)));
      return this;
    }
  }
}
