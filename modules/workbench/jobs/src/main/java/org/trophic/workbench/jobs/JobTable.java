package org.trophic.workbench.jobs;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;
import org.trophic.jobs.Job;
import org.trophic.jobs.Request;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Times;

/** The rows of the job manager. */
final class JobTable extends JTable {
  private static final List<String> HEADINGS =
      List.of("Analysis", "Model", "State", "Progress", "Time", "Left", "Note");
  private static final List<Integer> WIDTHS = List.of(150, 150, 85, 100, 75, 75, 380);
  private static final int PROGRESS = HEADINGS.indexOf("Progress");

  private final Rows model = new Rows();

  JobTable() {
    setModel(model);
    setName("Jobs");
    setFillsViewportHeight(true);
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setDefaultRenderer(Object.class, new Cells());
    for (int i = 0; i < WIDTHS.size(); i++) {
      getColumnModel().getColumn(i).setPreferredWidth(WIDTHS.get(i));
    }
  }

  Optional<JobRow> selected() {
    int row = getSelectedRow();
    return row < 0 || row >= model.rows.size()
        ? Optional.empty()
        : Optional.of(model.rows.get(row));
  }

  /** Shows rows, and keeps the selection on the same request. */
  void show(List<JobRow> fresh) {
    if (fresh.equals(model.rows)) {
      repaint();
      return;
    }
    Optional<Request> chosen = selected().map(JobRow::request);
    model.rows = fresh;
    model.fireTableDataChanged();
    int index = chosen.map(fresh.stream().map(JobRow::request).toList()::indexOf).orElse(-1);
    if (index >= 0) {
      setRowSelectionInterval(index, index);
    }
  }

  private static final class Rows extends AbstractTableModel {
    private List<JobRow> rows = List.of();

    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return HEADINGS.size();
    }

    @Override
    public String getColumnName(int column) {
      return HEADINGS.get(column);
    }

    @Override
    public String getValueAt(int index, int column) {
      JobRow row = rows.get(index);
      return switch (HEADINGS.get(column)) {
        case "Analysis" -> JobRow.title(row.request());
        case "Model" -> PlainText.shortName(row.request().model());
        case "State" -> row.state();
        case "Time" -> row.job().map(job -> Times.of(job.elapsed())).orElse("");
        case "Left" -> row.left();
        case "Note" -> row.note();
        default -> "";
      };
    }
  }

  private final class Cells extends DefaultTableCellRenderer {
    private final JProgressBar bar = new JProgressBar(0, 1000);
    private final JPanel barCell = new JPanel(new BorderLayout());

    Cells() {
      PlainText.guarded(this);
      barCell.setBorder(BorderFactory.createEmptyBorder(7, 4, 7, 8));
      barCell.add(bar);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object value,
        boolean selected,
        boolean focused,
        int index,
        int column) {
      JobRow row = model.rows.get(index);
      String text = String.valueOf(value);
      setForeground(row.is(Job.State.FAILED) ? Theme.bad() : null);
      super.getTableCellRendererComponent(table, text, selected, false, index, column);
      setToolTipText(text.isEmpty() ? null : PlainText.of(text));
      if (convertColumnIndexToModel(column) != PROGRESS || !row.isLive()) {
        return this;
      }
      bar.setValue((int) (1000 * row.job().orElseThrow().progress().fraction()));
      barCell.setBackground(getBackground());
      return barCell;
    }
  }
}
