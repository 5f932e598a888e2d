package org.trophic.workbench.plots;

import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.DynamicMenuContent;
import org.openide.util.actions.Presenter;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.settings.Question;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.plots.run.DiagramOptions;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.Plots;
import org.trophic.workbench.shell.Widgets;

/**
 * An item for each installed analyzer, under the question that it answers, listed anew each time
 * that the menu opens.
 */
@ActionID(category = "Analysis", id = "org.trophic.workbench.plots.AnalysisMenu")
@ActionRegistration(displayName = "Analyses", lazy = false)
@ActionReference(path = "Menu/Analysis", position = 100)
public final class AnalysisMenu extends AbstractAction implements Presenter.Menu {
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
      Optional<Model> model = ActiveScenario.get().map(LiveScenario::model);
      var items = new ArrayList<JComponent>();
      Question.grouped(Analyses.all(), Declaration::id)
          .forEach((question, analyses) -> {
            items.add(heading(question));
            analyses.forEach(analysis -> items.add(item(analysis, model)));
          });
      return items.toArray(JComponent[]::new);
    }

    private static JComponent heading(Question question) {
      JLabel heading = Widgets.heading(question.words());
      heading.setBorder(BorderFactory.createEmptyBorder(5, 8, 1, 8));
      return heading;
    }

    private static JMenuItem item(Declaration<?> analysis, Optional<Model> model) {
      PlotSource plain = PlotSource.following(analysis.id(), Options.none());
      PlotSpec spec =
          PlotSpec.of(model.map(each -> DiagramOptions.withUsualCycles(plain, each)).orElse(plain));
      JMenuItem item =
          Widgets.item(
              analysis.title(),
              () ->
                  Plots.installed()
                      .ifPresent(
                          plots -> plots.open(SharedScenarios.joined(WindowData.inherited(spec)))));
      item.setToolTipText(PlainText.of(analysis.description()));
      item.setEnabled(model.filter(analysis::suits).isPresent());
      return item;
    }

    @Override
    public JComponent[] synchMenuPresenters(JComponent[] old) {
      return getMenuPresenters();
    }
  }
}
