package org.trophic.driver;

import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.ActionListener;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.MenuSelectionManager;

/**
 * Clicks along a path of menus until its last item has acted. A window that is still opening takes
 * the focus and so closes a menu, and the platform rebuilds its menus as it warms up. Either can
 * happen between finding an item and clicking it, and the click is then lost.
 */
record MenuChoice(App app, List<String> path) {
  private static final int MOST_TRIES = 10;

  void make() {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Ui.pause(100L * tries);
      if (path.isEmpty() || attempt()) {
        return;
      }
    }
    throw new AssertionError("The menu closed each time before " + path + " could be chosen");
  }

  private boolean attempt() {
    JMenuItem item = Ui.find(JMenuItem.class, path.getFirst());
    if (item instanceof JMenu menu && Ui.get(menu::isTopLevelMenu)) {
      // A click on a menu that is open would close it.
      Ui.run(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
    }
    for (String next : path.subList(1, path.size())) {
      Optional<JMenuItem> found = open((JMenu) item, next);
      if (found.isEmpty()) {
        return false;
      }
      item = found.get();
    }
    return item instanceof JMenu ? click(item) : choose(item);
  }

  /** Opens a menu and returns one of its items, unless the menu closes first. */
  private Optional<JMenuItem> open(JMenu menu, String name) {
    if (!click(menu)) {
      return Optional.empty();
    }
    // A submenu opens after a delay, for which it stays selected.
    Ui.until(name, () -> shown(name).isPresent() || !menu.isSelected() || !menu.isShowing());
    return Ui.get(() -> shown(name));
  }

  private static Optional<JMenuItem> shown(String name) {
    return Ui.showing(JMenuItem.class).stream().filter(item -> Ui.isCalled(item, name)).findFirst();
  }

  private boolean choose(JMenuItem item) {
    var acted = new AtomicBoolean();
    // The last listener added is called first, and so before an action blocks in a dialog.
    ActionListener listener = _ -> acted.set(true);
    Ui.run(() -> item.addActionListener(listener));
    click(item);
    Ui.run(() -> item.removeActionListener(listener));
    return acted.get();
  }

  /** Clicks an item, and waits until the application has had the click or the item is gone. */
  private boolean click(JMenuItem item) {
    var released = new AtomicBoolean();
    AWTEventListener listener =
        event -> released.compareAndSet(false, event.getID() == MouseEvent.MOUSE_RELEASED);
    Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.MOUSE_EVENT_MASK);
    try {
      if (!app.tryClick(item)) {
        return false;
      }
      Ui.until("the click on " + item.getText(), () -> released.get() || !item.isShowing());
      return true;
    } finally {
      Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }
  }
}
