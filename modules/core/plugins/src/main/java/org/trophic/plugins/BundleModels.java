package org.trophic.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;
import org.trophic.text.TextFiles;

/**
 * The models and projects that a bundle holds as plain files: {@code trophic/models/ID.model}, and
 * project folders {@code trophic/projects/ID/}.
 */
record BundleModels(List<ModelSource> models, List<ProjectSource> projects)
    implements ModelProvider {
  static final String ROOT = "trophic/";
  static final String MODELS = "models/";
  static final String PROJECTS = "projects/";
  static final String PROJECT_FILE = "trophic.yaml";
  static final String ENDING = "." + ModelOpener.EXTENSION;

  /**
   * Lists a bundle's files. Whatever may still read one keeps the lease, and so the bundle, alive.
   */
  static BundleModels of(Bundle bundle, Object lease) {
    var projects = new ArrayList<ProjectSource>();
    for (String folder : entries(bundle, ROOT + PROJECTS)) {
      if (folder.endsWith("/") && bundle.getEntry(folder + PROJECT_FILE) != null) {
        String id = folder.substring((ROOT + PROJECTS).length(), folder.length() - 1);
        var text = new Entry(bundle, folder + PROJECT_FILE, lease);
        projects.add(ProjectSource.of(id, text, modelsIn(bundle, folder + MODELS, lease)));
      }
    }
    return new BundleModels(modelsIn(bundle, ROOT + MODELS, lease), List.copyOf(projects));
  }

  private static List<ModelSource> modelsIn(Bundle bundle, String folder, Object lease) {
    var models = new ArrayList<ModelSource>();
    for (String path : entries(bundle, folder)) {
      if (path.endsWith(ENDING)) {
        String id = path.substring(folder.length(), path.length() - ENDING.length());
        models.add(ModelSource.of(id, new Entry(bundle, path, lease)));
      }
    }
    return List.copyOf(models);
  }

  private static List<String> entries(Bundle bundle, String folder) {
    Enumeration<String> paths = bundle.getEntryPaths(folder);
    return paths == null ? List.of() : Collections.list(paths).stream().sorted().toList();
  }

  /** The text of one of a bundle's files. */
  record Entry(Bundle bundle, String path, Object lease) implements Supplier<String> {
    @Override
    public String get() {
      URL entry = bundle.getEntry(path);
      if (entry == null) {
        return "";
      }
      try (InputStream in = entry.openStream()) {
        return TextFiles.read(path, in).text();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
