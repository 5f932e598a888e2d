package org.trophic.workbench.pattern;

import java.awt.EventQueue;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.OnShowing;
import org.trophic.api.internal.Space;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.Docking;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Resets;
import org.trophic.workbench.shell.ScenarioAction;

/** Opens the live pattern when a model in space becomes active, and closes it when another does. */
@OnShowing
public final class PatternOpener implements Runnable {
  private static @Nullable PatternWindow window;

  private boolean inSpace;

  /** The command that opens the window again. */
  @ActionID(category = "Analysis", id = "org.trophic.workbench.pattern.LivePattern")
  @ActionRegistration(displayName = "Live Pattern", lazy = false)
  @ActionReference(path = "Menu/Analysis", position = 910)
  public static final class Command extends ScenarioAction {
    /** The platform calls this. */
    public Command() {
      super("&Live Pattern");
    }

    @Override
    protected boolean appliesTo(LiveScenario scenario) {
      return Space.of(scenario.model()).isPresent();
    }

    @Override
    protected void perform(LiveScenario scenario) {
      open().requestActive();
    }
  }

  @Override
  public void run() {
    ActiveScenario.addListener(this::check);
    Resets.afterEach(PatternOpener::update);
    check();
  }

  private void check() {
    if (inSpace != PatternWindow.activeModel().isPresent()) {
      inSpace = !inSpace;
      // The change may come from within the window system, which must not be entered again.
      EventQueue.invokeLater(PatternOpener::update);
    }
  }

  private static void update() {
    if (PatternWindow.activeModel().isPresent()) {
      open().requestVisible();
    } else if (window != null) {
      window.close();
    }
  }

  private static PatternWindow open() {
    if (window == null) {
      window = new PatternWindow();
    }
    Docking.prepare(window, "plots-upper-left");
    window.open();
    return window;
  }
}
