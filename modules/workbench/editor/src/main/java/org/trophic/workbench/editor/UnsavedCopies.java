package org.trophic.workbench.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.openide.modules.OnStop;
import org.openide.modules.Places;
import org.openide.util.RequestProcessor;
import org.trophic.files.AtomicFiles;

/**
 * Copies of unsaved texts, in the user's own folder. An orderly exit has asked about each and
 * deletes them, so those that are found at a start were left by a crash.
 */
@OnStop
public final class UnsavedCopies implements Runnable {
  private static final String ENDING = ".unsaved";
  private static final String SESSION = UUID.randomUUID().toString();
  private static final RequestProcessor DISK = new RequestProcessor("trophic-recovery");

  /** The latest text of each file that is still to be written, or none if its copy is to go. */
  private static final Map<Path, Optional<String>> PENDING = new ConcurrentHashMap<>();

  /** A text that an earlier session did not save. Its copy holds its path, and then the text. */
  record Unsaved(Path copy, Path file, String text) {}

  static void keep(Path file, String text) {
    PENDING.put(file, Optional.of(text));
    DISK.execute(() -> write(file));
  }

  static void forget(Path file) {
    PENDING.put(file, Optional.empty());
    DISK.execute(() -> write(file));
  }

  private static void write(Path file) {
    if (!PENDING.containsKey(file)) {
      return;
    }
    Optional<String> text = PENDING.remove(file);
    UUID name = UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8));
    Path copy = folder().resolve(SESSION + "-" + name + ENDING);
    try {
      if (text.isPresent()) {
        Files.createDirectories(folder());
        AtomicFiles.write(copy, file + "\0" + text.get());
      } else {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      log(e);
    }
  }

  /** Returns what earlier sessions left, the oldest first. */
  static List<Unsaved> leftBehind() {
    var found = new ArrayList<Unsaved>();
    for (Path copy : copies(false)) {
      try {
        String[] parts = Files.readString(copy).split("\0", 2);
        if (parts.length == 2) {
          found.add(new Unsaved(copy, Path.of(parts[0]), parts[1]));
        }
      } catch (IOException | InvalidPathException e) {
        log(e);
      }
    }
    return found;
  }

  /** Deletes a copy, after all pending writes. */
  static void discard(Path copy) {
    DISK.execute(() -> copy.toFile().delete());
  }

  private static List<Path> copies(boolean ofThisSession) {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .filter(file -> file.toString().endsWith(ENDING))
          .filter(file -> file.toString().contains(SESSION) == ofThisSession)
          .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .toList();
    } catch (IOException _) {
      return List.of();
    }
  }

  static Path folder() {
    return Places.getUserDirectory().toPath().resolve("var").resolve("unsaved");
  }

  private static void log(Exception e) {
    System.getLogger(UnsavedCopies.class.getName())
        .log(Level.INFO, "A copy of unsaved edits failed", e);
  }

  /** Deletes this session's copies as the application exits. */
  @Override
  public void run() {
    DISK.post(() -> copies(true).forEach(copy -> copy.toFile().delete())).waitFinished();
  }
}
