package org.trophic.workbench.shell;

import javax.swing.Timer;
import org.openide.windows.WindowManager;
import org.openide.windows.WindowSystemEvent;
import org.openide.windows.WindowSystemListener;

/**
 * Notifies listeners of Reset Windows, which closes the views and gathers all documents in one
 * place.
 */
public final class Resets {
  private Resets() {}

  /** Runs an action after each reset, once the main window is back on the screen. */
  public static void afterEach(Runnable action) {
    WindowManager manager = WindowManager.getDefault();
    var wait = new Timer(200, null);
    wait.addActionListener(_ -> {
      if (manager.getMainWindow().isShowing()) {
        wait.stop();
        action.run();
      }
    });
    manager.addWindowSystemListener(
        new WindowSystemListener() {
          @Override
          public void beforeLoad(WindowSystemEvent event) {}

          @Override
          public void afterLoad(WindowSystemEvent event) {
            wait.restart();
          }

          @Override
          public void beforeSave(WindowSystemEvent event) {}

          @Override
          public void afterSave(WindowSystemEvent event) {}
        });
  }
}
