package org.trophic.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.files.UserFolder;

/**
 * A folder of the finished chunks of unfinished runs: one file for each request, which is deleted
 * when its run ends. The store only saves time, so an error in it never fails a run.
 */
public final class ChunkStore {
  /** The first record of each file, which holds the request. */
  static final ChunkLog.Key REQUEST = new ChunkLog.Key(0, -1);

  private static final String ENDING = ".chunks";
  private static final Duration KEPT_FOR = Duration.ofDays(30);

  /** Closing a file drops all of a process's locks on it, so none is opened twice. */
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Duration delay;

  /**
   * Describes a store. Nothing is read or made until a run needs it.
   *
   * @param delay how long a run must have lasted before its chunks are worth keeping
   */
  public ChunkStore(Path folder, Duration delay) {
    this.folder = folder.toAbsolutePath();
    this.delay = delay;
  }

  /** Returns the store in the user's folder. */
  public static ChunkStore standard() {
    return new ChunkStore(UserFolder.path().resolve("unfinished"), Duration.ofSeconds(3));
  }

  /** Returns the requests that were interrupted and are not running anywhere, the newest first. */
  public List<Request> unfinished() {
    var requests = new ArrayList<Request>();
    for (File file : files()) {
      ChunkLog log = open(file.toPath(), 1);
      if (log != null) {
        try {
          byte[] request = log.read(REQUEST);
          if (request != null) {
            requests.add(PlainRequest.decode(request));
          }
        } catch (IOException | InputException e) {
          // What cannot be read cannot be offered, and is pruned eventually.
        } finally {
          close(file.toPath(), log, log.size() == 0);
        }
      }
    }
    return requests;
  }

  /** Deletes the chunks of a request, unless it is running. */
  public void forget(Request request) {
    delete(fileOf(request));
  }

  Duration delay() {
    return delay;
  }

  Path fileOf(Request request) {
    return folder.resolve(HexFormat.of().formatHex(digest(request, ""), 0, 16) + ENDING);
  }

  static byte[] digest(Request request, String words, double... numbers) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      sha.update(PlainRequest.encode(request));
      sha.update(words.getBytes(UTF_8));
      return sha.digest(bytes(numbers));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  static byte[] bytes(double[] numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
    buffer.asDoubleBuffer().put(numbers);
    return buffer.array();
  }

  /** Opens a file, or returns null if it is in use or cannot be opened. */
  @Nullable ChunkLog open(Path file, int mostRecords) {
    if (!OPEN.add(file)) {
      return null;
    }
    try {
      Files.createDirectories(folder);
      return ChunkLog.open(file, mostRecords);
    } catch (IOException e) {
      OPEN.remove(file);
      return null;
    }
  }

  void close(Path file, ChunkLog log, boolean delete) {
    try {
      log.close();
      if (delete) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      // A file that stays behind is pruned eventually.
    } finally {
      OPEN.remove(file);
    }
  }

  private void delete(Path file) {
    ChunkLog log = Files.exists(file) ? open(file, 0) : null;
    if (log != null) {
      close(file, log, true);
    }
  }

  /**
   * Returns the byte limit for one run, and for all old runs: a quarter of the space available to
   * the store.
   */
  long room() {
    return (folder.toFile().getUsableSpace() + files().stream().mapToLong(File::length).sum()) / 4;
  }

  /** Deletes the files that are old, or beyond the store's size. */
  void prune() {
    long room = room();
    long total = 0;
    for (File file : files()) {
      total += file.length();
      long age = System.currentTimeMillis() - file.lastModified();
      if (total > room || age > KEPT_FOR.toMillis()) {
        delete(file.toPath());
      }
    }
  }

  private List<File> files() {
    record Dated(File file, long time) {}
    File[] files = folder.toFile().listFiles((_, name) -> name.endsWith(ENDING));
    return Arrays.stream(files == null ? new File[0] : files)
        .map(file -> new Dated(file, file.lastModified()))
        .sorted(Comparator.comparingLong(Dated::time).reversed())
        .map(Dated::file)
        .toList();
  }
}
