package org.trophic.workbench.parameters;

import java.awt.EventQueue;
import java.util.Optional;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Resets;

/** Opens the window of parameters when another scenario becomes active. */
@OnShowing
public final class ParametersOpener implements Runnable {
  private Optional<LiveScenario> last = Optional.empty();

  @Override
  public void run() {
    ActiveScenario.addListener(this::check);
    Resets.afterEach(ParametersOpener::open);
    check();
  }

  private void check() {
    if (!last.equals(ActiveScenario.get())) {
      last = ActiveScenario.get();
      // The change may come from within the window system, which must not be entered again.
      EventQueue.invokeLater(ParametersOpener::open);
    }
  }

  private static void open() {
    TopComponent window = WindowManager.getDefault().findTopComponent(ParametersWindow.ID);
    if (window != null && ActiveScenario.get().isPresent()) {
      window.open();
    }
  }
}
