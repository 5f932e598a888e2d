package org.trophic.workbench.plots;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JViewport;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.TableView;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.export.TheoremText;
import org.trophic.figures.edit.FigureEdits;
import org.trophic.project.results.AicRanking;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.plots.run.WindowRun;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.Theme;

/** One table of a window's results, with a list to choose it from. */
final class TablesPage extends JPanel {
  private record Entry(String title, Supplier<Table> table, Optional<WindowRun> run) {}

  private final JComboBox<String> list = new JComboBox<>();
  private final JLabel size = new JLabel();
  private final JPanel holder = new JPanel(new BorderLayout());
  private PlotContents scene =
      new PlotContents(
          List.of(), PlotSpec.of(PlotSource.following("", Options.none())), FigureEdits.NONE);
  private List<String> titles = List.of();
  private List<Result> results = List.of();
  private String wanted = "";
  private String filled = "";
  private boolean relisting;

  TablesPage() {
    super(new BorderLayout());
    list.setName("Table");
    list.setRenderer(PlainText.guarded(new DefaultListCellRenderer()));
    list.addActionListener(_ -> {
      if (!relisting && list.getSelectedItem() instanceof String title) {
        wanted = title;
        show(scene);
      }
    });
    size.setForeground(Theme.muted());
    var top = new JPanel(new FlowLayout(FlowLayout.LEFT, 6, 3));
    top.setBackground(Theme.paper());
    top.add(list);
    top.add(size);
    add(top, BorderLayout.NORTH);
    add(holder);
  }

  private static List<Entry> entries(PlotContents scene) {
    var entries = new ArrayList<Entry>();
    boolean several = scene.parts().size() > 1;
    if (several) {
      AicRanking.of(
              scene.parts().stream().map(part -> part.run().title()).toList(),
              scene.parts().stream().map(PlotContents.Part::result).toList())
          .ifPresent(
              ranking -> entries.add(new Entry("Ranking by AIC", () -> ranking, Optional.empty())));
      entries.add(new Entry("What differs", () -> Differences.of(scene.parts()), Optional.empty()));
    }
    for (PlotContents.Part part : scene.parts()) {
      for (Table table : part.result().tables()) {
        entries.add(
            new Entry(
                (several ? part.run().title() + ": " : "") + table.name(),
                () -> table,
                Optional.of(part.run())));
      }
    }
    return entries;
  }

  private Optional<Entry> pick(List<Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.title().equals(wanted))
        .findFirst()
        .or(() ->
            entries.stream()
                .filter(entry -> entry.run().isEmpty() || entry.table().get().size() > 0)
                .findFirst())
        .or(() -> entries.stream().findFirst());
  }

  Optional<Table> chosen(PlotContents now) {
    return pick(entries(now)).map(entry -> entry.table().get());
  }

  void show(PlotContents now) {
    scene = now;
    List<Entry> entries = entries(now);
    Entry entry = pick(entries).orElse(null);
    List<Result> fresh = now.parts().stream().map(PlotContents.Part::result).toList();
    String title = entry == null ? "" : entry.title();
    if (fresh.equals(results) && title.equals(filled)) {
      return;
    }
    relist(entries.stream().map(Entry::title).toList(), title);
    Point scrolled =
        title.equals(filled) ? viewport().map(JViewport::getViewPosition).orElse(null) : null;
    results = fresh;
    filled = title;
    holder.removeAll();
    size.setText("There is no table.");
    if (entry != null) {
      Table table = entry.table().get();
      size.setText(table.size() + (table.size() == 1 ? " row" : " rows"));
      holder.add(view(table, entry.run()));
    }
    holder.validate();
    holder.repaint();
    if (scrolled != null) {
      viewport().ifPresent(port -> port.setViewPosition(scrolled));
    }
  }

  private void relist(List<String> fresh, String selected) {
    relisting = true;
    if (!fresh.equals(titles)) {
      titles = fresh;
      list.setModel(new DefaultComboBoxModel<>(fresh.toArray(String[]::new)));
    }
    list.setSelectedItem(selected);
    list.setVisible(!fresh.isEmpty());
    relisting = false;
  }

  private Optional<JViewport> viewport() {
    return holder.getComponentCount() > 0 && holder.getComponent(0) instanceof JScrollPane pane
        ? Optional.of(pane.getViewport())
        : Optional.empty();
  }

  private static Component view(Table table, Optional<WindowRun> run) {
    if (TheoremText.suits(table)) {
      var pane = new JScrollPane(new TheoremPane(TheoremText.of(table)));
      pane.setBorder(BorderFactory.createEmptyBorder());
      return pane;
    }
    List<TableView> views = Catalogue.installed().all(TableView.class);
    if (views.isEmpty()) {
      return new JLabel("No view of tables is installed.");
    }
    Component view = views.getFirst().show(table);
    if (view instanceof JScrollPane pane && pane.getViewport().getView() instanceof JTable grid) {
      FormulaCells.install(grid, table);
      run.ifPresent(source -> ClaimMenu.install(grid, table, source));
    }
    return view;
  }
}
