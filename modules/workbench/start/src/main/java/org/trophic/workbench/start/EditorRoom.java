package org.trophic.workbench.start;

import java.awt.Dimension;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.trophic.workbench.shell.PlotWindow;

/**
 * Keeps a usable width for editors. The platform gives them only what the other windows leave, and
 * the plots spread over their place while none is open.
 */
@OnShowing
public final class EditorRoom implements Runnable {
  private static final double SHARE = 0.29;
  private static final int LEAST = 300;
  private static final int MOST = 620;

  @Override
  public void run() {
    TopComponent.Registry registry = TopComponent.getRegistry();
    registry.getOpened().forEach(EditorRoom::widen);
    registry.addPropertyChangeListener(event -> {
      if (TopComponent.Registry.PROP_TC_OPENED.equals(event.getPropertyName())
          && event.getNewValue() instanceof TopComponent opened) {
        widen(opened);
      }
    });
  }

  private static void widen(TopComponent window) {
    WindowManager manager = WindowManager.getDefault();
    if (manager.isOpenedEditorTopComponent(window) && !(window instanceof PlotWindow)) {
      int screen = manager.getMainWindow().getGraphicsConfiguration().getBounds().width;
      window.setMinimumSize(new Dimension(Math.clamp((long) (SHARE * screen), LEAST, MOST), 100));
      window.revalidate();
    }
  }
}
