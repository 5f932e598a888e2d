package org.trophic.workbench.parameters;

import java.awt.EventQueue;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.trophic.workbench.shell.ActiveScenario;

/** Opens the window of parameters when the first scenario becomes active. */
@OnShowing
public final class Opener implements Runnable {
  private boolean hadOne;

  @Override
  public void run() {
    ActiveScenario.addListener(this::check);
    check();
  }

  private void check() {
    boolean hasOne = ActiveScenario.get().isPresent();
    if (hasOne != hadOne) {
      hadOne = hasOne;
      // The change may come from within the window system, which must not be entered again.
      EventQueue.invokeLater(Opener::open);
    }
  }

  private static void open() {
    TopComponent window = WindowManager.getDefault().findTopComponent(ParametersWindow.ID);
    if (window != null && ActiveScenario.get().isPresent()) {
      window.open();
    }
  }
}
