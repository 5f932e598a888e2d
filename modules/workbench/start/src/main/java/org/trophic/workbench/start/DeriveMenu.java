package org.trophic.workbench.start;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.DynamicMenuContent;
import org.openide.util.actions.Presenter;
import org.trophic.api.model.Transform;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.DerivedScenarios;
import org.trophic.workbench.shell.Widgets;

/** An item for each installed transform that applies to the active model. */
@ActionID(category = "Model", id = "org.trophic.workbench.start.DeriveMenu")
@ActionRegistration(displayName = "Derive", lazy = false)
@ActionReference(path = "Menu/Model", position = 200)
public final class DeriveMenu extends AbstractAction implements Presenter.Menu {
  @Override
  public void actionPerformed(ActionEvent event) {
    // Only the items act.
  }

  @Override
  public JMenuItem getMenuPresenter() {
    return new Items();
  }

  private static final class Items extends JMenuItem implements DynamicMenuContent {
    @Override
    public JComponent[] getMenuPresenters() {
      var menu = new JMenu("Derive");
      ActiveScenario.get()
          .ifPresent(live -> {
            for (Transform how : DerivedScenarios.offered(live.model())) {
              menu.add(
                  Widgets.item(
                      how.title(),
                      () -> DerivedScenarios.derive(live, how, LooseService::explore)));
            }
          });
      menu.setEnabled(menu.getItemCount() > 0);
      return new JComponent[] {menu};
    }

    @Override
    public JComponent[] synchMenuPresenters(JComponent[] old) {
      return getMenuPresenters();
    }
  }
}
