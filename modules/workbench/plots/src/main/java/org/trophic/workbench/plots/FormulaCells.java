package org.trophic.workbench.plots;

import java.awt.Component;
import java.awt.EventQueue;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.TypesetFormula;

/** Typesets the column {@code latex} of a table. Until a formula is ready, its source shows. */
final class FormulaCells extends DefaultTableCellRenderer {
  private static final String HEADING = "latex";
  private static final int MOST_FORMULAS = 500;
  private static final int PADDING = 12;
  private static final RequestProcessor TYPESETTER = new RequestProcessor("trophic-formulas");

  private final Map<String, TypesetFormula> formulas;

  private FormulaCells(Map<String, TypesetFormula> formulas) {
    this.formulas = formulas;
    PlainText.guarded(this);
  }

  static void install(JTable grid, Table table) {
    for (int place = 0; place < table.columns().size(); place++) {
      Column column = table.columns().get(place);
      if (column.name().equals(HEADING) && column.type() == Column.Type.TEXT) {
        int index = place;
        // Posted later, so that a table which a slider has replaced by then costs nothing.
        EventQueue.invokeLater(() ->
            TYPESETTER.execute(() -> {
              var cells = new FormulaCells(typeset(grid, column));
              EventQueue.invokeLater(() -> cells.takeOver(grid, table, index));
            }));
      }
    }
  }

  private static Map<String, TypesetFormula> typeset(JTable grid, Column column) {
    var formulas = new HashMap<String, TypesetFormula>();
    column.words().stream()
        .limit(MOST_FORMULAS)
        .takeWhile(_ -> grid.isDisplayable())
        .forEach(
            latex -> TypesetFormula.of(latex).ifPresent(formula -> formulas.put(latex, formula)));
    return formulas;
  }

  /** The formula takes the place of a column {@code text}, which says the same at more length. */
  private void takeOver(JTable grid, Table table, int index) {
    int place = grid.convertColumnIndexToView(index);
    TableColumn column = grid.getColumnModel().getColumn(place);
    column.setCellRenderer(this);
    column.setPreferredWidth(
        formulas.values().stream().mapToInt(TypesetFormula::getIconWidth).max().orElse(60)
            + 2 * PADDING);
    for (int row = 0; row < Math.min(grid.getRowCount(), MOST_FORMULAS); row++) {
      TypesetFormula formula = formulas.get(String.valueOf(grid.getValueAt(row, place)));
      if (formula != null) {
        grid.setRowHeight(row, Math.max(grid.getRowHeight(), formula.getIconHeight() + PADDING));
      }
    }
    int text = table.columns().stream().map(Column::name).toList().indexOf("text");
    if (text >= 0) {
      grid.moveColumn(grid.convertColumnIndexToView(text), grid.getColumnCount() - 1);
    }
  }

  @Override
  public Component getTableCellRendererComponent(
      JTable grid, @Nullable Object value, boolean selected, boolean focused, int row, int column) {
    TypesetFormula formula = formulas.get(String.valueOf(value));
    super.getTableCellRendererComponent(
        grid, formula == null ? value : "", false, focused, row, column);
    setBackground(selected ? Theme.faded(Theme.accent(), 0.25) : grid.getBackground());
    setIcon(formula);
    return this;
  }
}
