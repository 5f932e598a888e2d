package org.trophic.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.files.AtomicFiles;

/**
 * A bundle that is being installed: a hidden copy in the plug-ins' folder, which one rename
 * installs.
 */
final class Candidate implements AutoCloseable {
  private static final long MOST_BYTES = 500L << 20;
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  private final Path original;
  private final Path folder;
  private final Path copy;
  private final String name;

  Candidate(Path original, Path folder) throws IOException {
    this.original = original;
    this.folder = folder;
    this.name = inspect(original).name();
    this.copy =
        folder.resolve("." + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".new");
    try {
      Files.createDirectories(folder);
      sweep();
      AtomicFiles.write(copy, out -> Files.copy(original, out));
    } catch (IOException e) {
      throw new IOException("Cannot install into " + folder + ": " + AtomicFiles.reason(e), e);
    }
  }

  static BundleFile inspect(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(
          file + " is a folder. To make a plug-in of its models, use: trophic plugins pack");
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no file " + file);
    }
    try {
      if (file.toFile().length() > MOST_BYTES) {
        throw new PluginRejection("is larger than the limit of 500 MB");
      }
      return BundleFile.read(file);
    } catch (PluginRejection e) {
      throw refusal(file, e.reason());
    }
  }

  private static InputException refusal(Path file, String reason) {
    return new InputException(file + " was not installed: it " + reason);
  }

  /** Deletes what interrupted installs have left. */
  private void sweep() throws IOException {
    File[] hidden = folder.toFile().listFiles((_, file) -> file.matches("\\..*\\.(new|tmp)"));
    for (File file : hidden == null ? new File[0] : hidden) {
      if (System.currentTimeMillis() - file.lastModified() > ABANDONED_AFTER.toMillis()) {
        Files.deleteIfExists(file.toPath());
      }
    }
  }

  /** Loads the copy together with the installed bundles. It comes last, so it loses any clash. */
  PluginSet tryBeside(List<BundleFile> installed, Runnable changed) {
    var files = new ArrayList<>(installed);
    files.removeIf(other -> other.name().equals(name));
    try {
      files.add(BundleFile.read(copy));
      files.getLast().verify();
    } catch (PluginRejection e) {
      throw refusal(original, e.reason());
    }
    return new PluginSet(files, changed);
  }

  /** Installs the copy if it loaded successfully in a trial, and otherwise shuts the trial down. */
  Plugin commit(PluginSet trial, PluginFolder before) throws IOException {
    try {
      LoadedBundle loaded =
          trial.plugins().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow(() -> refusal(original, "changed while it was read"));
      Plugin plugin = loaded.described();
      if (plugin.problem().isPresent()) {
        throw refusal(original, plugin.problem().get());
      }
      readModels(loaded);
      AtomicFiles.move(copy, before.placeFor(name, folder));
      return plugin;
    } catch (IOException | RuntimeException e) {
      trial.retire();
      throw e;
    }
  }

  private void readModels(LoadedBundle loaded) {
    for (ModelProvider provider : loaded.all(ModelProvider.class)) {
      for (ModelSource source : provider.models()) {
        try {
          Model.parse(source.id(), source.text());
        } catch (InputException e) {
          throw refusal(original, "has a model that cannot be read.\n" + e.getMessage());
        } catch (RuntimeException e) {
          throw refusal(
              original,
              PluginRejection.threw("as its model " + source.id() + " was read", e).reason());
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(copy);
  }
}
