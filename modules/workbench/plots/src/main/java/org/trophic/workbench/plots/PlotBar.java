package org.trophic.workbench.plots;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.Links;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.PlotWindow;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** A plot window's tool bar. */
final class PlotBar extends JPanel {
  private static final int CAPTION_WIDTH = 44;

  private final PlotSession session;
  private final Map<PlotPage, JToggleButton> pages = new EnumMap<>(PlotPage.class);
  private final JButton figures;
  private final JButton fit;
  private final JButton adopt;
  private final JButton pin;
  private final JButton editing;
  private final List<JButton> dispensable;
  private final JButton compare;
  private boolean pinned;
  private boolean linked;

  PlotBar(PlotWindow window, PlotSession session, PlotPane pane, WindowMenu menu) {
    this.session = session;
    setLayout(new BoxLayout(this, BoxLayout.X_AXIS));
    setBackground(Theme.paper());
    setBorder(BorderFactory.createEmptyBorder(2, 4, 0, 2));
    var group = new ButtonGroup();
    for (PlotPage page : PlotPage.values()) {
      JToggleButton button = Widgets.flat(new JToggleButton(page.glyph.icon()), page.title);
      button.addActionListener(_ -> pane.choose(page));
      group.add(button);
      pages.put(page, button);
      add(button);
    }
    figures =
        Widgets.menuButton(Glyph.DOWN, "Figure and axes", new FigureMenu(session, pane)::fill);
    figures.setHorizontalTextPosition(SwingConstants.LEFT);
    figures.setIconTextGap(0);
    figures.setFont(Theme.font(Font.PLAIN, 0.92));
    figures.setMinimumSize(new Dimension(24, 0));
    fit = Widgets.button(Glyph.FIT, "Show all", () -> pane.zoom(Map.of(), false));
    fit.setIcon(Glyph.FIT.icon(Theme.accent()));
    fit.setVisible(false);
    editing = pane.canvas().editor().button();
    var comparing = new CompareMenu(session);
    pin = Widgets.menuButton(Glyph.PIN, "Pin", comparing::fillPin);
    add(Box.createHorizontalStrut(4));
    add(figures);
    add(Box.createHorizontalGlue());
    add(fit);
    adopt =
        Widgets.button(
            Glyph.ADD, "Make a scenario of the estimates", () -> FittedScenarios.add(session));
    adopt.setIcon(Glyph.ADD.icon(Theme.accent()));
    adopt.setText("Scenario");
    adopt.setIconTextGap(2);
    adopt.setFont(figures.getFont());
    adopt.setVisible(false);
    add(adopt);
    add(pin);
    compare = Widgets.menuButton(Glyph.COMPARE, "Compare", comparing::fill);
    add(compare);
    add(editing);
    JButton settings = Widgets.button(Glyph.SLIDERS, "Settings", () -> SettingsNode.reveal(window));
    add(settings);
    dispensable = List.of(pin, compare, figures, settings);
    add(Widgets.menuButton(Glyph.EXPORT, "Export and copy", menu::fillSharing));
    for (Component each : getComponents()) {
      if (each instanceof AbstractButton button) {
        button.setOpaque(false);
      }
    }
  }

  /** In a narrow window some buttons give way, which the plot's own menu offers too. */
  @Override
  public void doLayout() {
    int spare = getWidth() - getInsets().left - getInsets().right;
    for (Component each : getComponents()) {
      if (each.isVisible() || dispensable.contains(each)) {
        spare -= each.getMinimumSize().width;
      }
    }
    for (JButton button : dispensable) {
      // The pin also gives way to the names of the axes.
      button.setVisible(spare >= (button.equals(pin) ? CAPTION_WIDTH : 0));
      spare += button.getMinimumSize().width;
    }
    super.doLayout();
  }

  void refresh(PlotContents scene, PlotPage page, boolean drawable) {
    pages.forEach((each, button) -> button.setSelected(each == page));
    Objects.requireNonNull(pages.get(PlotPage.PLOT))
        .setEnabled(drawable || scene.parts().isEmpty());
    editing.setEnabled(drawable && page == PlotPage.PLOT);
    figures.setText(caption(scene));
    fit.setVisible(!scene.spec().framing().limits().isEmpty());
    adopt.setVisible(FittedScenarios.areIn(scene));
    adopt.setEnabled(session.isCurrent());
    Links links = scene.spec().links();
    if (linked != (links.axes() || links.scenarios())) {
      linked = !linked;
      compare.setIcon(Glyph.COMPARE.icon(linked ? Theme.accent() : Theme.muted()));
    }
    if (pinned == session.follows()) {
      pinned = !pinned;
      pin.setIcon(Glyph.PIN.icon(pinned ? Theme.accent() : Theme.muted()));
    }
  }

  /** Names the figure by its axes, as in "x vs l". */
  private static String caption(PlotContents scene) {
    List<String> names = scene.spec().framing().axes();
    if (names.isEmpty()) {
      Figure figure = scene.mainFigure().orElse(null);
      if (figure == null) {
        return "Axes";
      }
      names = new ArrayList<>();
      for (Axis axis : figure.axes()) {
        boolean byLabel =
            (axis.name().isEmpty() || names.contains(axis.name())) && !axis.label().isEmpty();
        names.add(byLabel ? axis.label() : axis.name());
      }
    }
    List<String> shown = names.stream().map(PlainText::symbol).toList();
    return shown.size() == 2 ? shown.get(1) + " vs " + shown.get(0) : String.join(", ", shown);
  }
}
