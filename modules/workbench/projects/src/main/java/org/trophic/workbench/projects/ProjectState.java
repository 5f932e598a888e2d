package org.trophic.workbench.projects;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.openide.filesystems.FileUtil;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.project.Edits;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.spec.Item;
import org.trophic.project.store.ProjectFolder;
import org.trophic.workbench.shell.Widgets;

/**
 * An open project as it is on disk, and as it is with the models that are being typed. While its
 * file cannot be read, the last valid project is used. Any thread may call it.
 */
final class ProjectState {
  /**
   * A snapshot of a project.
   *
   * @param project with the texts that are being typed
   * @param broken the models and scenarios that have errors
   * @param unreadable why the files on disk are not a project, if they are not
   */
  record Snapshot(
      Project project,
      List<InputException> faults,
      Map<Item, InputException> broken,
      Optional<InputException> unreadable) {}

  private final ProjectFolder folder;
  private final Runnable onChange;
  private final Map<String, String> drafts = new HashMap<>();
  private final Set<Warning> warned = ConcurrentHashMap.newKeySet();
  private volatile Project onDisk;
  private volatile Snapshot snapshot;

  /** Starts with an empty project. The listener is called on the event thread. */
  ProjectState(Path path, Runnable onChange) {
    this.folder = new ProjectFolder(path, this::warnOnce);
    this.onChange = onChange;
    this.onDisk =
        Project.read("", Edits.empty(String.valueOf(path.getFileName())), Catalogue.installed());
    this.snapshot = new Snapshot(onDisk, List.of(), Map.of(), Optional.empty());
  }

  private void warnOnce(Warning warning) {
    if (warned.add(warning)) {
      Widgets.warn(warning);
    }
  }

  ProjectFolder folder() {
    return folder;
  }

  Path file(String path) {
    return folder.path().resolve(path);
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Project project() {
    return snapshot.project();
  }

  /** Reads the files again. */
  synchronized void reload() {
    Optional<InputException> unreadable = Optional.empty();
    try {
      onDisk = onDisk.with(folder.read());
    } catch (InputException fault) {
      unreadable = Optional.of(fault);
    } catch (IOException failure) {
      unreadable = Optional.of(new InputException(String.valueOf(failure.getMessage())));
    }
    publish(unreadable);
  }

  /**
   * Returns the project as it is on disk now, so that a change builds on any outside edit.
   *
   * @throws InputException if it cannot be read
   */
  synchronized Project fresh() {
    reload();
    if (snapshot.unreadable().isPresent()) {
      throw new InputException(
          "Fix the project file first.\n" + snapshot.unreadable().get().getMessage());
    }
    return onDisk;
  }

  void save(ProjectFiles before, ProjectFiles after) throws IOException {
    try {
      folder.save(before, after);
    } finally {
      reload();
      FileUtil.refreshFor(folder.path().toFile());
    }
  }

  /** Takes a model's unsaved text, or with none goes back to its file. */
  synchronized void draft(String path, Optional<String> text) {
    text.ifPresentOrElse(typed -> drafts.put(path, typed), () -> drafts.remove(path));
    publish(snapshot.unreadable());
  }

  Optional<String> savedText(String path) {
    return onDisk.files().text(path);
  }

  private void publish(Optional<InputException> unreadable) {
    ProjectFiles files = onDisk.files();
    drafts.keySet().retainAll(files.texts().keySet());
    for (var draft : drafts.entrySet()) {
      files = files.with(draft.getKey(), draft.getValue());
    }
    Project project = project().with(files);
    snapshot = new Snapshot(project, project.faults(), project.brokenItems(), unreadable);
    EventQueue.invokeLater(onChange);
  }
}
