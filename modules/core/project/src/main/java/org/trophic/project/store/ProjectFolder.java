package org.trophic.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.trophic.project.ProjectFiles.MAIN;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.files.AtomicFiles;
import org.trophic.project.ProjectData;
import org.trophic.project.ProjectFiles;

/**
 * A project's folder. Every path in it goes through {@link #inside}, which refuses one that leads
 * out. The messages of its {@link IOException}s can be shown to the user.
 */
public final class ProjectFolder {
  /** The subfolder of cached results and window layout, which can be deleted with no loss. */
  public static final String STATE = ".trophic";

  private final Path folder;
  private final Consumer<Warning> warnings;

  /** Represents a folder, which need not exist yet. */
  public ProjectFolder(Path folder) {
    this(folder, _ -> {});
  }

  /** Represents a folder, and passes on a warning each time that it reads a file not in UTF-8. */
  public ProjectFolder(Path folder, Consumer<Warning> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Returns the folder. */
  public Path path() {
    return folder;
  }

  /** Returns what messages put before a file's path. */
  public String origin() {
    return folder.toString().isEmpty() ? "" : folder + File.separator;
  }

  /** Tells whether the folder has a project file. */
  public boolean exists() {
    return Files.exists(folder.resolve(MAIN), NOFOLLOW_LINKS);
  }

  /**
   * Returns a file of the project, which need not exist.
   *
   * @throws IOException if the path, or a link on the way, leads out of the folder
   */
  public Path inside(String path) throws IOException {
    Path root = folder.toRealPath();
    Path file = root.resolve(path).normalize();
    Path existing = file;
    while (existing != null && !Files.exists(existing, NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!file.startsWith(root)
        || existing == null
        || !Files.exists(existing)
        || !existing.toRealPath().startsWith(root)) {
      throw new IOException(
          origin() + path + " leads out of the project's folder. Put a copy in its place.");
    }
    return file;
  }

  /**
   * Reads the project file, the models and the data.
   *
   * @throws InputException if there is no project here, or a file exceeds the limits
   */
  public ProjectFiles read() throws IOException {
    if (!exists()) {
      throw new InputException(folder + " is not a project: it has no " + MAIN + ".");
    }
    var paths = new ArrayList<>(List.of(MAIN));
    Path models = inside(ProjectFiles.MODELS);
    if (Files.isDirectory(models)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(models)) {
        for (Path file : files) {
          String path = ProjectFiles.MODELS + file.getFileName();
          ProjectFiles.modelAt(path).ifPresent(_ -> paths.add(path));
          Texts.requireFew(folder.toString(), paths.size() - 1);
        }
      } catch (IOException e) {
        throw failure("read", ProjectFiles.MODELS, e);
      }
    }
    var texts = new TreeMap<String, String>();
    for (String path : paths) {
      text(path).ifPresent(text -> texts.put(path, text));
    }
    for (String path : ProjectFiles.matricesOf(texts)) {
      text(path).ifPresent(text -> texts.put(path, text));
    }
    texts.putAll(ProjectData.read(tables(), texts.getOrDefault(MAIN, ""), this::open));
    return new ProjectFiles(texts);
  }

  private List<String> tables() throws IOException {
    if (!Files.isDirectory(folder.resolve(ProjectData.FOLDER), NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(inside(ProjectData.FOLDER))) {
      return files.map(file -> ProjectData.FOLDER + file.getFileName()).toList();
    } catch (IOException e) {
      throw failure("read", ProjectData.FOLDER, e);
    }
  }

  private InputStream open(String path) throws IOException {
    if (!Files.isRegularFile(inside(path))) {
      throw new IOException("Cannot read " + origin() + path + ": it is not an ordinary file");
    }
    return Files.newInputStream(inside(path));
  }

  /** Returns a file's text: none if there is no such file. */
  public Optional<String> text(String path) throws IOException {
    Path file = inside(path);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    // Opening a pipe or a device could block forever.
    if (!Files.isRegularFile(file)) {
      throw new IOException("Cannot read " + origin() + path + ": it is not an ordinary file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(Texts.read(origin() + path, in, Texts.largest(path), warnings));
    } catch (IOException e) {
      throw failure("read", path, e);
    }
  }

  /** Makes a project in a folder that is new or empty. */
  public void create(ProjectFiles files) throws IOException {
    requireVacant();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw failure("make", "", e);
    }
    save(new ProjectFiles(Map.of()), files);
  }

  void requireVacant() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> children = Files.list(folder)) {
        if (children.findAny().isPresent()) {
          throw new IOException(folder + " is not empty. Choose another name.");
        }
      }
    } else if (Files.exists(folder, NOFOLLOW_LINKS)) {
      throw new IOException(folder + " is a file. Choose another name.");
    }
  }

  /**
   * Writes the files that differ between two states of the project. Each is replaced atomically, in
   * an order that leaves a readable project whenever a crash occurs: new models first, then the
   * project file, and deletions last. If a write fails, those before it are undone.
   *
   * @throws OutsideEditException if a file that would change is no longer as in {@code before}
   */
  public void save(ProjectFiles before, ProjectFiles after) throws IOException {
    var paths = new TreeSet<>(before.texts().keySet());
    paths.addAll(after.texts().keySet());
    var changed = new ArrayList<String>();
    for (String path : paths) {
      if (!before.text(path).equals(after.text(path))) {
        Optional<String> present = text(path);
        if (!present.equals(after.text(path))) {
          if (!present.equals(before.text(path))) {
            throw new OutsideEditException(origin() + path);
          }
          changed.add(path);
        }
      }
    }
    changed.sort(
        Comparator.comparingInt(p -> after.text(p).isEmpty() ? 2 : p.equals(MAIN) ? 1 : 0));
    for (int i = 0; i < changed.size(); i++) {
      try {
        put(changed.get(i), after.text(changed.get(i)));
      } catch (IOException failure) {
        takeBack(changed.subList(0, i).reversed(), before, failure);
        throw failure;
      }
    }
  }

  private void takeBack(List<String> paths, ProjectFiles before, IOException failure) {
    try {
      for (String path : paths) {
        put(path, before.text(path));
      }
    } catch (IOException second) {
      failure.addSuppressed(second);
    }
  }

  private void put(String path, Optional<String> text) throws IOException {
    if (text.isEmpty()) {
      delete(path);
      return;
    }
    byte[] bytes = text.get().replace("\n", lineEnding(path)).getBytes(UTF_8);
    if (bytes.length > Texts.largest(path)) {
      throw new IOException(
          "Cannot write "
              + origin()
              + path
              + ": it would be larger than "
              + (Texts.largest(path) >> 20)
              + " MB");
    }
    write(path, out -> out.write(bytes));
  }

  /** A file keeps its Windows line endings, so that a diff shows only what changed. */
  private String lineEnding(String path) throws IOException {
    Path file = inside(path);
    if (!Files.isRegularFile(file)) {
      return "\n";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4096), UTF_8).contains("\r\n") ? "\r\n" : "\n";
    }
  }

  /** Writes a file atomically, and makes the folders that lead to it. */
  public void write(String path, AtomicFiles.Content content) throws IOException {
    Path file = inside(path);
    try {
      Files.createDirectories(file.resolveSibling(""));
      AtomicFiles.write(file, content);
    } catch (IOException e) {
      throw failure("write", path, e);
    }
  }

  /** Deletes a file, if it is there. */
  public void delete(String path) throws IOException {
    Path file = inside(path);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw failure("delete", path, e);
    }
  }

  /**
   * Returns a file of the subfolder {@value #STATE}. No link may be on the way, so that a write
   * there can never reach one of the user's own files.
   */
  public Path state(String path) throws IOException {
    Path file = inside(STATE + "/" + path);
    Path root = folder.toRealPath();
    for (Path step = file; step != null && !step.equals(root); step = step.getParent()) {
      if (Files.isSymbolicLink(step) || !step.startsWith(root.resolve(STATE))) {
        throw new IOException(origin() + STATE + " holds a link. Delete that folder.");
      }
    }
    return file;
  }

  /** Writes a file of the subfolder {@value #STATE}, which git is told to ignore. */
  public void writeState(String path, AtomicFiles.Content content) throws IOException {
    if (!Files.exists(state(".gitignore"))) {
      write(STATE + "/.gitignore", out -> out.write("*\n".getBytes(UTF_8)));
    }
    state(path);
    write(STATE + "/" + path, content);
  }

  /** Returns a text of the subfolder {@value #STATE}: the empty one if it cannot be read. */
  public String stateText(String path) {
    try {
      state(path);
      return text(STATE + "/" + path).orElse("");
    } catch (IOException | InputException _) {
      return "";
    }
  }

  private IOException failure(String verb, String path, IOException cause) {
    return new IOException(
        "Cannot " + verb + " " + origin() + path + ": " + AtomicFiles.reason(cause), cause);
  }
}
