package org.trophic.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes a file atomically. The content goes into a hidden file beside it, which is flushed to disk
 * and then renamed. After a failure or a crash the old file is unchanged.
 */
public final class AtomicFiles {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** One attempt to rename a file. */
  @FunctionalInterface
  interface Renaming {
    void attempt() throws IOException;
  }

  /**
   * The pauses between attempts double up to this, and so add up to about two and a half seconds.
   */
  private static final long LONGEST_PAUSE_MILLIS = 1280;

  private AtomicFiles() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes a file in a folder that exists. A file that is replaced keeps its permissions, a link is
   * written through, and a read-only file is refused.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean replacing = Files.exists(file);
    Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
    if (replacing && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
    }
    if (replacing && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = Leftovers.draftBeside(target);
    FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      try (channel) {
        Leftovers.markInUse(channel);
        if (replacing) {
          copyPermissions(target, draft);
        }
        var out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Renames a file in one step, over any file of the new name. */
  public static void move(Path from, Path to) throws IOException {
    retrying(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * Windows refuses to replace a file that is open, as a virus scanner or a synchronising program
   * keeps it for a moment after each change. It reports a denied access or a sharing violation.
   */
  static void retrying(Renaming renaming) throws IOException {
    for (long pause = 10; ; pause *= 2) {
      try {
        renaming.attempt();
        return;
      } catch (FileSystemException e) {
        boolean mayBeHeld =
            e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
        if (!mayBeHeld || pause > LONGEST_PAUSE_MILLIS) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  /** Returns why a write failed, in words that do not name the hidden file. */
  public static String reason(IOException failure) {
    return switch (failure) {
      case NoSuchFileException _ -> "its folder does not exist";
      case AccessDeniedException _ -> "permission is denied";
      case FileSystemException other when other.getReason() != null -> other.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    var old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (old != null) {
      var permissions = old.readAttributes().permissions();
      // Some file systems refuse every change of permissions, and give all files the same ones.
      if (!permissions.equals(Files.getPosixFilePermissions(to))) {
        Files.setPosixFilePermissions(to, permissions);
      }
    }
  }
}
