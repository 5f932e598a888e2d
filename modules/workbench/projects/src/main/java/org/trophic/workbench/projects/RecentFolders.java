package org.trophic.workbench.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.NbPreferences;
import org.trophic.project.store.ProjectFolder;

/** The projects that were opened lately. The platform's own list is open to its menu alone. */
final class RecentFolders {
  private static final int MOST = 10;

  private RecentFolders() {}

  static synchronized void add(Path folder) {
    List<Path> latest =
        Stream.concat(Stream.of(folder), all().stream()).distinct().limit(MOST).toList();
    for (int i = 0; i < MOST; i++) {
      store().put(Integer.toString(i), i < latest.size() ? latest.get(i).toString() : "");
    }
  }

  /** Returns those that still exist, the latest first. */
  static synchronized List<Path> all() {
    return IntStream.range(0, MOST)
        .mapToObj(i -> store().get(Integer.toString(i), ""))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .filter(path -> new ProjectFolder(path).exists())
        .toList();
  }

  private static Preferences store() {
    return NbPreferences.forModule(RecentFolders.class).node("recent");
  }
}
