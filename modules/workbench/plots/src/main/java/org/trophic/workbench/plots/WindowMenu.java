package org.trophic.workbench.plots;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import org.trophic.api.format.FigureFormat;
import org.trophic.api.format.ResultFormat;
import org.trophic.export.Export;
import org.trophic.settings.ModelValues;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.PlotWindow;
import org.trophic.workbench.shell.Plots;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.Widgets;

/** A plot window's menus of export, and of the right button. */
final class WindowMenu {
  private final PlotWindow window;
  private final PlotSession session;
  private final PlotPane pane;
  private final Sharing sharing;

  WindowMenu(PlotWindow window, PlotSession session, PlotPane pane) {
    this.window = window;
    this.session = session;
    this.pane = pane;
    sharing = new Sharing(window, session, pane);
  }

  Sharing sharing() {
    return sharing;
  }

  /**
   * A draft or a stale result cannot be exported, since nothing outside the window would mark it as
   * such.
   */
  void fillSharing(JPopupMenu menu) {
    boolean current = session.isCurrent();
    boolean drawn = current && session.scene().mainFigure().isPresent();
    int command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    for (ResultFormat format : Export.formats()) {
      if (format.ending().equals("gif") && !StandardPlots.hasSnapshots(session.spec())) {
        continue;
      }
      menu.add(Widgets.item("Export " + format.title() + "…", () -> sharing.export(format)))
          .setEnabled(format instanceof FigureFormat ? drawn : current);
    }
    menu.addSeparator();
    add(menu, "Copy Image", sharing::copyImage, drawn)
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_C, command));
    add(menu, "Copy Table", sharing::copyTable, current);
    add(menu, "Copy as Command Line", sharing::copyCommand, !session.liveResults().isEmpty())
        .setAccelerator(
            KeyStroke.getKeyStroke(KeyEvent.VK_C, command | InputEvent.SHIFT_DOWN_MASK));
    menu.addSeparator();
    Optional<LiveScenario> own = session.spec().main().scenario();
    add(menu, "Keep in Project…", () -> own.orElseThrow().home().keep(window), own.isPresent());
  }

  void fillContext(JPopupMenu menu) {
    PlotSpec spec = session.spec();
    boolean zoomed = !spec.framing().limits().isEmpty();
    add(menu, "Show All", () -> pane.zoom(Map.of(), false), zoomed)
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_HOME, 0));
    add(menu, "Zoom Back", pane::zoomBack, zoomed)
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_BACK_SPACE, 0));
    if (spec.sources().stream().anyMatch(s -> !s.options().get(ModelValues.START).isEmpty())) {
      List<PlotSource> bare =
          spec.sources().stream().map(s -> s.with(s.options().without(ModelValues.START))).toList();
      add(menu, "Clear Orbits", () -> session.setSpec(spec.withSources(bare)), true);
    }
    add(menu, "Run Again", session::recompute, true)
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F5, 0));
    menu.addSeparator();
    pane.canvas().editor().fillMenu(menu);
    sub(menu, "Figure and Axes", new FigureMenu(session, pane)::fill);
    sub(menu, "Pin", new CompareMenu(session)::fillPin);
    sub(menu, "Compare", new CompareMenu(session)::fill);
    new WindowData(session).fillMenu(menu);
    sub(menu, "Export and Copy", this::fillSharing);
    menu.addSeparator();
    add(menu, "Settings", () -> SettingsNode.reveal(window), true);
    add(
        menu,
        "Duplicate Window",
        () -> Plots.installed().ifPresent(plots -> plots.open(spec)),
        true);
    add(menu, "Rename Window…", this::rename, true);
  }

  private void rename() {
    var prompt = new Prompt("Rename Window");
    JTextField name = prompt.text("Name", window.title());
    prompt
        .ask(
            "If the name is empty, the window is named after its analysis.",
            () -> name.getText().strip())
        .ifPresent(title -> session.setSpec(session.spec().titled(title)));
  }

  private static JMenuItem add(JPopupMenu menu, String text, Runnable action, boolean enabled) {
    JMenuItem item = menu.add(Widgets.item(text, action));
    item.setEnabled(enabled);
    return item;
  }

  private static void sub(JPopupMenu menu, String text, Consumer<JPopupMenu> filler) {
    var sub = new JMenu(text);
    filler.accept(sub.getPopupMenu());
    menu.add(sub);
  }
}
