package org.trophic.workbench.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openide.util.Lookup;
import org.trophic.api.model.ProjectSource;
import org.trophic.api.result.Table;
import org.trophic.jobs.Request;

/** The service through which the start page and loose models reach projects and the editor. */
public interface Projects {
  /** Returns the service, if its module is installed. */
  static Optional<Projects> installed() {
    return Optional.ofNullable(Lookup.getDefault().lookup(Projects.class));
  }

  /** Starts a new model in the editor, asking where it goes if need be. */
  void newModel();

  /** Asks for a project folder or archive, and opens it. */
  void chooseAndOpen();

  /** Opens a project folder or archive. */
  void open(Path project);

  /** Opens the user's own copy of a bundled project, which is made the first time. */
  void openBundled(ProjectSource source);

  /** Shows a model file in the editor, whether or not a project holds it. */
  void editFile(Path file);

  /** Adds a line to a model file in its editor, or says why the model would not take it. */
  void appendTo(Path file, String line);

  /** Offers to make a claim of one cell of a request's result. */
  void claim(LiveScenario scenario, Request request, Table table, int row, int column);

  /** Returns the projects that were open lately, the latest first. Off the event thread. */
  List<Path> recent();

  /**
   * Copies a scenario that belongs to no project into one, new or open, as the user chooses. The
   * copy is passed on once it is ready; nothing is, if the user cancels.
   */
  void adopt(LiveScenario loose, Consumer<LiveScenario> copy);
}
