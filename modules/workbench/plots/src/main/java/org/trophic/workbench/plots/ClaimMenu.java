package org.trophic.workbench.plots;

import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.workbench.plots.run.WindowRun;
import org.trophic.workbench.shell.Projects;
import org.trophic.workbench.shell.Widgets;

/** The right button's menu in a result's table, which makes a claim or a condition of a cell. */
final class ClaimMenu extends MouseAdapter {
  private final JTable grid;
  private final JPopupMenu menu = new JPopupMenu();
  private final Optional<Column> conditions;
  private final JMenuItem addCondition;
  private int clickedRow;
  private int clickedColumn;

  private ClaimMenu(JTable grid, Table table, WindowRun run, Projects projects) {
    this.grid = grid;
    var copy = new ActionEvent(grid, ActionEvent.ACTION_PERFORMED, "copy");
    menu.add(Widgets.item("Copy", () -> grid.getActionMap().get("copy").actionPerformed(copy)));
    menu.add(
        Widgets.item(
            "Add Claim…",
            () -> projects.claim(run.scenario(), run.request(), table, clickedRow, clickedColumn)));
    conditions =
        table.columns().stream()
            .filter(
                column -> column.name().equals("condition") && column.type() == Column.Type.TEXT)
            .findFirst();
    addCondition =
        Widgets.item(
            "Add to Model as Condition",
            () ->
                condition().ifPresent(line -> run.scenario().home().append(run.scenario(), line)));
    conditions.ifPresent(_ -> menu.add(addCondition));
  }

  /** Returns the line of model text that the clicked row offers. */
  private Optional<String> condition() {
    return conditions
        .filter(column -> !Double.isNaN(column.number(clickedRow)))
        .map(column -> column.text(clickedRow))
        .filter(line -> line.startsWith("condition "));
  }

  static void install(JTable grid, Table table, WindowRun run) {
    Projects.installed()
        .ifPresent(projects -> grid.addMouseListener(new ClaimMenu(grid, table, run, projects)));
  }

  @Override
  public void mousePressed(MouseEvent event) {
    offer(event);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    offer(event);
  }

  private void offer(MouseEvent event) {
    int row = grid.rowAtPoint(event.getPoint());
    int column = grid.columnAtPoint(event.getPoint());
    if (event.isPopupTrigger() && row >= 0 && column >= 0) {
      if (!grid.isCellSelected(row, column)) {
        grid.changeSelection(row, column, false, false);
      }
      clickedRow = grid.convertRowIndexToModel(row);
      clickedColumn = grid.convertColumnIndexToModel(column);
      addCondition.setEnabled(condition().isPresent());
      menu.show(grid, event.getX(), event.getY());
    }
  }
}
