package org.trophic.workbench.start;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.ScenarioAction;

/** Takes the active scenario off the list, if it belongs to no project. */
@ActionID(category = "Model", id = "org.trophic.workbench.start.CloseModelAction")
@ActionRegistration(displayName = "Close Scenario", lazy = false)
@ActionReference(path = "Menu/Model", position = 900, separatorBefore = 890)
public final class CloseModelAction extends ScenarioAction {
  /** The platform calls this. */
  public CloseModelAction() {
    super("&Close Scenario");
  }

  @Override
  protected boolean appliesTo(LiveScenario scenario) {
    return scenario.home().equals(LooseHome.SHARED);
  }

  @Override
  protected void perform(LiveScenario scenario) {
    LooseHome.SHARED.close(scenario);
  }
}
