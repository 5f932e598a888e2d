package org.trophic.workbench.shell;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;

/** A menu's action on the active scenario, which is disabled while there is none. */
public abstract class ScenarioAction extends AbstractAction {
  /** Names the action. It lives as long as the application. */
  @SuppressWarnings("this-escape")
  protected ScenarioAction(String name) {
    super(name);
    Runnable update = () -> setEnabled(ActiveScenario.get().filter(this::appliesTo).isPresent());
    ActiveScenario.addListener(update);
    update.run();
  }

  /** Tells whether the action is enabled for a scenario. */
  protected boolean appliesTo(LiveScenario scenario) {
    return true;
  }

  /** Acts on the scenario that is active. */
  protected abstract void perform(LiveScenario scenario);

  @Override
  public final void actionPerformed(ActionEvent event) {
    ActiveScenario.get().ifPresent(this::perform);
  }
}
