package org.trophic.workbench.projects;

import java.awt.event.ActionListener;
import java.util.function.Consumer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.trophic.workbench.shell.Projects;
import org.trophic.workbench.shell.Widgets;

/**
 * The entries of the main menu. The layer masks the platform's own Ctrl+N, Ctrl+Shift+N and
 * Ctrl+Shift+O by their file names, so the same keys are spelt differently here.
 */
public final class MenuActions {
  private MenuActions() {}

  private static ActionListener onProject(String name, Consumer<ProjectHome> work) {
    return _ ->
        OpenHomes.current()
            .ifPresentOrElse(
                home -> Commands.attempt(name, () -> work.accept(home)),
                () ->
                    Widgets.complain(
                        name, "This needs a project. Make or open one from the File menu."));
  }

  /** File, New Model. */
  @ActionID(category = "File", id = "org.trophic.workbench.projects.NewModel")
  @ActionRegistration(displayName = "&New Model…")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 110),
    @ActionReference(path = "ProjectsTabActions", position = 110),
    @ActionReference(path = "Shortcuts", name = "DD-N")
  })
  public static ActionListener newModel() {
    return _ -> Projects.installed().ifPresent(Projects::newModel);
  }

  /** File, New Model from Clipboard. */
  @ActionID(category = "File", id = "org.trophic.workbench.projects.NewModelFromClipboard")
  @ActionRegistration(displayName = "New Model from Clip&board…")
  @ActionReference(path = "Menu/File", position = 115)
  public static ActionListener newModelFromClipboard() {
    return _ -> NewModel.askFromClipboard(OpenHomes.current());
  }

  /** File, New Project. */
  @ActionID(category = "File", id = "org.trophic.workbench.projects.NewProject")
  @ActionRegistration(displayName = "Ne&w Project…")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 120),
    @ActionReference(path = "ProjectsTabActions", position = 120),
    @ActionReference(path = "Shortcuts", name = "SD-N")
  })
  public static ActionListener newProject() {
    return _ -> NewModel.askWithProject();
  }

  /** File, Open Project. */
  @ActionID(category = "File", id = "org.trophic.workbench.projects.OpenProject")
  @ActionRegistration(displayName = "Open Pro&ject…")
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 510),
    @ActionReference(path = "ProjectsTabActions", position = 410),
    @ActionReference(path = "Shortcuts", name = "SD-O")
  })
  public static ActionListener openProject() {
    return _ -> Projects.installed().ifPresent(Projects::chooseAndOpen);
  }

  /** File, Write Report. */
  @ActionID(category = "File", id = "org.trophic.workbench.projects.WriteReport")
  @ActionRegistration(displayName = "Write &Report…")
  @ActionReference(path = "Menu/File", position = 1810, separatorBefore = 1805)
  public static ActionListener writeReport() {
    return onProject("Write Report", ProjectExports::report);
  }

  /** File, Export Project as Zip. */
  @ActionID(category = "File", id = "org.trophic.workbench.projects.ExportZip")
  @ActionRegistration(displayName = "Export Project as &Zip…")
  @ActionReference(path = "Menu/File", position = 1820)
  public static ActionListener exportZip() {
    return onProject("Export as Zip", ProjectExports::zip);
  }

  /** Window, Claims. */
  @ActionID(category = "Window", id = "org.trophic.workbench.projects.Claims")
  @ActionRegistration(displayName = "C&laims")
  @ActionReference(path = "Menu/Window", position = 175)
  public static ActionListener claims() {
    return onProject("Claims", ClaimsWindow::show);
  }
}
