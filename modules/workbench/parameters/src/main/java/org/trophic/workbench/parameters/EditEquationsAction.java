package org.trophic.workbench.parameters;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.ScenarioAction;

/** Opens the active scenario's model in the editor. */
@ActionID(category = "Model", id = "org.trophic.workbench.parameters.EditEquationsAction")
@ActionRegistration(displayName = "Edit Equations", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/Model", position = 100),
  @ActionReference(path = "Shortcuts", name = "D-E")
})
public final class EditEquationsAction extends ScenarioAction {
  /** The platform calls this. */
  public EditEquationsAction() {
    super("&Edit Equations");
  }

  @Override
  protected void perform(LiveScenario scenario) {
    scenario.home().edit(scenario);
  }
}
