package org.trophic.workbench.parameters;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.ScenarioAction;

/** Returns every slider to its saved value. */
@ActionID(category = "Model", id = "org.trophic.workbench.parameters.ResetAction")
@ActionRegistration(displayName = "Reset Values", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/Model", position = 400),
  @ActionReference(path = "Shortcuts", name = "D-R")
})
public final class ResetAction extends ScenarioAction {
  /** The platform calls this. */
  public ResetAction() {
    super("&Reset Values");
  }

  @Override
  protected void perform(LiveScenario scenario) {
    reset(scenario);
  }

  static void reset(LiveScenario live) {
    live.change("Reset Values", live.get().with(live.saved().model()));
  }
}
