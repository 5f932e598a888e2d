package org.trophic.views.table;

import java.awt.Component;
import javax.swing.JScrollPane;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.internal.TableView;
import org.trophic.api.result.Table;

/** Shows a table that can be sorted, and copied into a spreadsheet with all its digits. */
@ServiceProvider(service = TableView.class)
public final class SwingTableView implements TableView {
  @Override
  public Component show(Table table) {
    var pane = new JScrollPane(new ResultTable(table));
    pane.setBorder(null);
    return pane;
  }
}
