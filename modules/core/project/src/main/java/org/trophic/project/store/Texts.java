package org.trophic.project.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.project.ProjectData;
import org.trophic.text.TextFiles;

/** Reads a project's texts within their limits, from a folder or an archive. */
final class Texts {
  static final int LARGEST = 1 << 20;
  static final int MOST_MODELS = 500;

  private Texts() {}

  /** Returns the limit on a file's bytes. A layout holds the data that its windows show. */
  static int largest(String path) {
    return path.startsWith(ProjectFolder.STATE + "/")
        ? 64 << 20
        : ProjectData.isTable(path) ? 4 << 20 : LARGEST;
  }

  static String read(String name, InputStream in, int largest, Consumer<Warning> warnings)
      throws IOException {
    byte[] bytes = in.readNBytes(largest + 1);
    if (bytes.length > largest) {
      throw new InputException(
          name + " is larger than " + (largest >> 20) + " MB, which is the limit.");
    }
    TextFiles.Contents contents = TextFiles.decode(name, bytes);
    contents.warning().ifPresent(warnings);
    return contents.text();
  }

  static void requireFew(String project, int models) {
    if (models > MOST_MODELS) {
      throw new InputException(project + " holds more than " + MOST_MODELS + " models.");
    }
  }
}
