package org.trophic.workbench.parameters;

import java.util.stream.IntStream;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.trophic.api.InputException;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.Homes;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.ScenarioAction;

/** Moves the present values into a new, named scenario, and makes that the active one. */
@ActionID(category = "Model", id = "org.trophic.workbench.parameters.NameScenarioAction")
@ActionRegistration(displayName = "Save as Scenario", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/Model", position = 300, separatorBefore = 290),
  @ActionReference(path = "Shortcuts", name = "D-K")
})
public final class NameScenarioAction extends ScenarioAction {
  /** The platform calls this. */
  public NameScenarioAction() {
    super("Save as &Scenario…");
  }

  @Override
  protected void perform(LiveScenario scenario) {
    ask(scenario);
  }

  static void ask(LiveScenario live) {
    String suggestion =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> "scenario-" + n)
            .filter(name -> isFree(live, name))
            .findFirst()
            .orElseThrow();
    var prompt = new Prompt("Save as Scenario");
    JTextField name = prompt.text("Name", suggestion);
    prompt
        .ask(
            "A scenario keeps the present values under a name, to come back to and to compare.",
            () -> add(live, name.getText().strip()))
        .ifPresent(named -> {
          ActiveScenario.set(named);
          ResetAction.reset(live);
        });
  }

  private static LiveScenario add(LiveScenario from, String name) {
    if (name.isEmpty()) {
      throw new InputException("A scenario needs a name.");
    }
    if (!isFree(from, name)) {
      throw new InputException("The name " + name + " is taken.");
    }
    return from.home().addScenario(name, from);
  }

  private static boolean isFree(LiveScenario beside, String name) {
    return Homes.find(beside.home().id(), name).isEmpty();
  }
}
