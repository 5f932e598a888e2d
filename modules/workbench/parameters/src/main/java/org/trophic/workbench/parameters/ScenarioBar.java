package org.trophic.workbench.parameters;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.Homes;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Widgets;

/** The list of open scenarios, and the buttons that act on the active one. */
final class ScenarioBar extends JPanel {
  private final JComboBox<LiveScenario> list = new JComboBox<>();
  private final JButton reset =
      Widgets.button(
          Glyph.RESET, "Reset values", () -> ActiveScenario.get().ifPresent(ResetAction::reset));
  private final List<JButton> others =
      List.of(
          Widgets.button(
              Glyph.ADD,
              "Save as scenario",
              () -> ActiveScenario.get().ifPresent(NameScenarioAction::ask)),
          Widgets.button(
              Glyph.EDIT,
              "Edit equations",
              () -> ActiveScenario.get().ifPresent(live -> live.home().edit(live))));
  private boolean refreshing;

  ScenarioBar() {
    super(new BorderLayout(4, 0));
    setBorder(BorderFactory.createEmptyBorder(6, 8, 4, 4));
    list.setName("Scenario");
    list.getAccessibleContext().setAccessibleName("Scenario");
    list.setMaximumRowCount(20);
    list.setRenderer(PlainText.guarded(new Names()));
    list.setMinimumSize(new Dimension(60, 0));
    list.addActionListener(_ -> {
      if (!refreshing && list.getSelectedItem() instanceof LiveScenario chosen) {
        ActiveScenario.set(chosen);
      }
    });
    var buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    buttons.add(reset);
    others.forEach(buttons::add);
    add(list);
    add(buttons, BorderLayout.EAST);
  }

  void relist() {
    refreshing = true;
    list.removeAllItems();
    Homes.scenarios().forEach(list::addItem);
    refreshing = false;
    refresh();
  }

  void refresh() {
    Optional<LiveScenario> active = ActiveScenario.get();
    if (!active.equals(Optional.ofNullable(list.getSelectedItem()))) {
      refreshing = true;
      list.setSelectedItem(active.orElse(null));
      refreshing = false;
    }
    reset.setEnabled(active.filter(live -> !live.model().equals(live.saved().model())).isPresent());
    others.forEach(button -> button.setEnabled(active.isPresent()));
  }

  private static final class Names extends DefaultListCellRenderer {
    @Override
    public Component getListCellRendererComponent(
        JList<?> owner, @Nullable Object value, int index, boolean selected, boolean focused) {
      String text =
          value instanceof LiveScenario live ? (index < 0 ? live.name() : Homes.label(live)) : "";
      return super.getListCellRendererComponent(owner, text, index, selected, focused);
    }
  }
}
