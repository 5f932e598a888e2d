package org.trophic.workbench.start;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Model;
import org.trophic.api.model.ProjectSource;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.store.ProjectOpener;
import org.trophic.workbench.shell.Projects;

/** The gallery's cards of the bundled projects, each with a sketch of its first model. */
final class ProjectCards {
  private ProjectCards() {}

  /** Reads the projects, and returns what makes their cards on the event thread. */
  static List<Supplier<Card>> read() {
    var cards = new ArrayList<Supplier<Card>>();
    for (ProjectSource source : ProjectOpener.bundled(Catalogue.installed())) {
      try {
        Project project = Project.read("", ProjectFiles.of(source), Catalogue.installed());
        Model model = project.model(source.models().getFirst().id());
        String title =
            project.contents().title().isEmpty() ? source.id() : project.contents().title();
        Runnable open =
            () -> Projects.installed().ifPresent(projects -> projects.openBundled(source));
        cards.add(() -> new Card("Project " + source.id(), model, title, open));
      } catch (RuntimeException broken) {
        System.getLogger(ProjectCards.class.getName())
            .log(Level.INFO, "Cannot read " + source.id(), broken);
      }
    }
    return cards;
  }
}
