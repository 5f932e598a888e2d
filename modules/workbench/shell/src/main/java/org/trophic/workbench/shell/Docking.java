package org.trophic.workbench.shell;

import java.awt.Component;
import java.awt.EventQueue;
import org.openide.windows.Mode;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Gives a window its place among the editors and plots. */
public final class Docking {
  /** The mode of the start page and the editors. */
  public static final String EDITORS = "editor";

  private Docking() {}

  /**
   * Prepares a window that is about to open. Unless it has a place already it goes to this mode;
   * the platform would put it beside the document that was active last, and so hide a plot.
   */
  public static void prepare(TopComponent window, String modeName) {
    WindowManager manager = WindowManager.getDefault();
    if (window.isOpened()) {
      return;
    }
    Mode wanted = manager.findMode(modeName);
    if (wanted != null && manager.findMode(window) == null) {
      wanted.dockInto(window);
    }
    Mode mode = manager.findMode(window);
    if (mode != null
        && manager.isEditorMode(mode)
        && manager.getOpenedTopComponents(mode).length == 0) {
      forgetSizes();
    }
  }

  /**
   * Makes the next change of the layout go by its weights. When a split gains a part, the platform
   * goes by the layout's weights only for the parts that have no size yet. The others keep most of
   * theirs, and leave the newcomer a sliver.
   */
  public static void forgetSizes() {
    WindowManager manager = WindowManager.getDefault();
    for (Mode mode : manager.getModes()) {
      Component part = manager.isEditorMode(mode) ? mode.getSelectedTopComponent() : null;
      for (; part != null && part.getParent() != null; part = part.getParent()) {
        if (part.getParent().getClass().getSimpleName().equals("MultiSplitPane")) {
          part.setSize(0, 0);
        }
      }
    }
    EventQueue.invokeLater(manager.getMainWindow()::validate);
  }
}
