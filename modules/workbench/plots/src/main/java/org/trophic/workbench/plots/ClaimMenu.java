package org.trophic.workbench.plots;

import java.awt.event.ActionEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import org.trophic.api.result.Table;
import org.trophic.workbench.plots.run.Run;
import org.trophic.workbench.shell.Projects;
import org.trophic.workbench.shell.Widgets;

/** The right button's menu in a result's table, which makes a claim of the cell under it. */
final class ClaimMenu extends MouseAdapter {
  private final JTable grid;
  private final JPopupMenu menu = new JPopupMenu();
  private int clickedRow;
  private int clickedColumn;

  private ClaimMenu(JTable grid, Table table, Run run, Projects projects) {
    this.grid = grid;
    var copy = new ActionEvent(grid, ActionEvent.ACTION_PERFORMED, "copy");
    menu.add(Widgets.item("Copy", () -> grid.getActionMap().get("copy").actionPerformed(copy)));
    menu.add(
        Widgets.item(
            "Add Claim…",
            () -> projects.claim(run.scenario(), run.request(), table, clickedRow, clickedColumn)));
  }

  static void install(JTable grid, Table table, Run run) {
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
      menu.show(grid, event.getX(), event.getY());
    }
  }
}
