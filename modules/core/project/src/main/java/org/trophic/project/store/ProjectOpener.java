package org.trophic.project.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ProjectSource;
import org.trophic.api.result.Warning;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;

/** Opens a project by what a user calls it. */
public final class ProjectOpener {
  private ProjectOpener() {}

  /** Returns the projects that come with the installed models. */
  public static List<ProjectSource> bundled(Catalogue catalogue) {
    return catalogue.all(ModelProvider.class).stream()
        .flatMap(provider -> provider.projects().stream())
        .toList();
  }

  /**
   * Opens a folder, its project file, an archive, or else a bundled project.
   *
   * @param warnings is told of each file that is not in UTF-8
   * @throws InputException if there is no such project, or it cannot be read
   */
  public static Project open(String name, Catalogue catalogue, Consumer<Warning> warnings) {
    try {
      Path path = Path.of(name);
      boolean isMain = Files.isRegularFile(path) && path.endsWith(ProjectFiles.MAIN);
      var folder = new ProjectFolder(isMain ? path.resolveSibling("") : path, warnings);
      // The folder that an earlier run wrote into may well have the project's id for its name.
      Optional<ProjectSource> bundled =
          folder.exists()
              ? Optional.empty()
              : bundled(catalogue).stream().filter(each -> each.id().equals(name)).findFirst();
      if (bundled.isPresent()) {
        return Project.read(name + "/", ProjectFiles.of(bundled.get()), catalogue);
      }
      if (Files.isDirectory(folder.path())) {
        return Project.read(folder.origin(), folder.read(), catalogue);
      }
      if (Files.isRegularFile(path)) {
        return Project.read(name + "/", ProjectArchive.read(path, warnings), catalogue);
      }
    } catch (IOException | InvalidPathException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    List<String> ids = bundled(catalogue).stream().map(ProjectSource::id).toList();
    throw new InputException(
        "There is no project \""
            + name
            + "\". Name a folder that holds "
            + ProjectFiles.MAIN
            + (ids.isEmpty() ? ", or its zip file." : ", its zip file, or one of: ")
            + String.join(", ", ids));
  }
}
