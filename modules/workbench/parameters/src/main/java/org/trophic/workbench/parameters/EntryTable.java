package org.trophic.workbench.parameters;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.util.Collections;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.openide.awt.StatusDisplayer;
import org.trophic.api.InputException;
import org.trophic.settings.OptionNumbers;
import org.trophic.text.IndexedNames;
import org.trophic.text.NumberText;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Theme;

/**
 * The entries of a matrix or a long vector, as a table whose cells can be typed into. The selected
 * entry has a slider below it.
 */
final class EntryTable extends JPanel {
  private static final int ROWS_SHOWN = 8;
  private static final int CELL_WIDTH = 58;

  private final LiveScenario live;
  private final IndexedNames entries;
  private final boolean starts;
  private final JTable table;
  private final JScrollPane scroller;
  private SliderRow slider;

  EntryTable(LiveScenario live, IndexedNames entries, boolean starts) {
    super(new BorderLayout(0, 3));
    this.live = live;
    this.entries = entries;
    this.starts = starts;
    table = new JTable(new Cells());
    table.setName("Table " + entries.stem());
    table.getAccessibleContext().setAccessibleName(entries.stem());
    table.setAutoResizeMode(
        entries.isMatrix() ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.setCellSelectionEnabled(true);
    table.setShowGrid(true);
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.getTableHeader().setReorderingAllowed(false);
    table.setDefaultRenderer(Object.class, new Marking());
    Collections.list(table.getColumnModel().getColumns())
        .forEach(column -> column.setPreferredWidth(CELL_WIDTH));
    table.changeSelection(0, 0, false, false);
    table.getSelectionModel().addListSelectionListener(_ -> followSelection());
    table.getColumnModel().getSelectionModel().addListSelectionListener(_ -> followSelection());
    scroller = new JScrollPane(table);
    scroller.setRowHeaderView(rowNumbers());
    if (!entries.isMatrix()) {
      table.setTableHeader(null);
    }
    String label = valueAt(0, 0).variable(live.model()).label();
    JLabel heading = PlainText.label((PlainText.symbol(entries.stem()) + "  " + label).strip());
    heading.setLabelFor(table);
    slider = sliderOf(valueAt(0, 0));
    add(heading, BorderLayout.NORTH);
    add(scroller);
    add(slider, BorderLayout.SOUTH);
    setBorder(BorderFactory.createEmptyBorder(4, 0, 6, 0));
  }

  /** Tells whether so many sliders would be harder to read than a table. */
  static boolean suits(IndexedNames entries) {
    return entries.isMatrix()
        ? entries.width() > 1 && entries.rows().size() > 1
        : entries.size() > ROWS_SHOWN;
  }

  private JList<Integer> rowNumbers() {
    var numbers = new JList<>(entries.rows().toArray(Integer[]::new));
    numbers.setFixedCellHeight(table.getRowHeight());
    numbers.setFocusable(false);
    numbers.setEnabled(false);
    numbers.setBackground(getBackground());
    return numbers;
  }

  private SliderValue valueAt(int row, int column) {
    return new SliderValue(entries.name(row, column), starts);
  }

  private SliderRow sliderOf(SliderValue value) {
    int width =
        getFontMetrics(Theme.font(Font.BOLD, 1.08))
            .stringWidth(PlainText.symbol(entries.names().getLast()));
    return new SliderRow(live, value, width + 2).withoutCaption();
  }

  private void followSelection() {
    if (table.getSelectedRow() >= 0 && table.getSelectedColumn() >= 0) {
      remove(slider);
      slider = sliderOf(valueAt(table.getSelectedRow(), table.getSelectedColumn()));
      add(slider, BorderLayout.SOUTH);
      slider.refresh();
      revalidate();
    }
  }

  void refresh() {
    table.repaint();
    slider.refresh();
  }

  @Override
  public Dimension getPreferredSize() {
    int rows = Math.min(ROWS_SHOWN, entries.rows().size());
    boolean scrolls =
        entries.isMatrix() && entries.width() * CELL_WIDTH > scroller.getViewport().getWidth();
    int bar = scrolls ? scroller.getHorizontalScrollBar().getPreferredSize().height : 0;
    table.setPreferredScrollableViewportSize(new Dimension(0, rows * table.getRowHeight() + bar));
    return super.getPreferredSize();
  }

  private final class Cells extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return entries.rows().size();
    }

    @Override
    public int getColumnCount() {
      return entries.width();
    }

    @Override
    public String getColumnName(int column) {
      return entries.isMatrix() ? String.valueOf(entries.columns().get(column)) : "";
    }

    @Override
    public String getValueAt(int row, int column) {
      return NumberText.OPTION.exact(valueAt(row, column).value(live.model()));
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return true;
    }

    @Override
    public void setValueAt(Object typed, int row, int column) {
      SliderValue value = valueAt(row, column);
      try {
        live.change(
            "Change " + value.name(),
            value.typed(live.get(), OptionNumbers.real(typed.toString())));
      } catch (InputException refusal) {
        StatusDisplayer.getDefault().setStatusText(value.name() + ": " + refusal.getMessage());
      }
    }
  }

  /** Marks the entries that differ from the saved scenario, as the sliders do. */
  private final class Marking extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object text, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(owner, text, selected, focused, row, column);
      SliderValue value = valueAt(row, column);
      if (value.value(live.model()) != value.value(live.saved().model())) {
        setFont(getFont().deriveFont(Font.BOLD));
      }
      setToolTipText(PlainText.of(value.name() + " = " + text));
      return this;
    }
  }
}
