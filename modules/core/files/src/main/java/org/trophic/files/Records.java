package org.trophic.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Any number of records of one length, at first all zeros, in a bounded amount of memory. Pages
 * that do not fit go to an unnamed temporary file, so access is fast only within a few sequences of
 * neighbouring records at a time. The file is deleted when this object is collected, or the process
 * ends in any way.
 *
 * <p>Any method may throw an {@link UncheckedIOException}, whose cause can be shown to the user.
 */
public final class Records {
  private static final int PAGE_RECORDS = 4096;
  private static final long MOST_BYTES_HELD = 32L << 20;

  private final int length;
  private final Path folder;
  private final int mostHeld;
  private final @Nullable ByteBuffer[] pages;
  private final ArrayDeque<Integer> held = new ArrayDeque<>();
  private final BitSet changed = new BitSet();
  private final BitSet filed = new BitSet();

  private @Nullable ScratchFile file;

  /** Makes records of a length in bytes. It fails at once if the disk cannot hold them. */
  public Records(int count, int length) {
    this(count, length, UserFolder.path(), MOST_BYTES_HELD);
  }

  Records(int count, int length, Path folder, long mostBytesHeld) {
    this.length = length;
    this.folder = folder;
    this.mostHeld = (int) Math.max(1, mostBytesHeld / pageBytes());
    this.pages = new ByteBuffer[Math.ceilDiv(count, PAGE_RECORDS)];
    if (pages.length > mostHeld) {
      try {
        file = open(pages.length * pageBytes());
      } catch (IOException e) {
        throw explained(e);
      }
    }
  }

  private long pageBytes() {
    return (long) PAGE_RECORDS * length;
  }

  private ScratchFile open(long needed) throws IOException {
    long free = Files.getFileStore(Files.createDirectories(folder)).getUsableSpace();
    if (free < needed) {
      throw new IOException(
          "it needs " + (needed >> 20) + " MB, and the disk has " + (free >> 20) + " MB free");
    }
    return new ScratchFile(folder);
  }

  /** Returns the eight bytes at an offset in a record. */
  public synchronized double getDouble(int record, int offset) {
    return page(record).getDouble(place(record, offset));
  }

  /** Returns the four bytes at an offset in a record. */
  public synchronized int getInt(int record, int offset) {
    return page(record).getInt(place(record, offset));
  }

  /** Sets the eight bytes at an offset in a record. */
  public synchronized void putDouble(int record, int offset, double value) {
    page(record).putDouble(place(record, offset), value);
    changed.set(record / PAGE_RECORDS);
  }

  /** Sets the four bytes at an offset in a record. */
  public synchronized void putInt(int record, int offset, int value) {
    page(record).putInt(place(record, offset), value);
    changed.set(record / PAGE_RECORDS);
  }

  private int place(int record, int offset) {
    return record % PAGE_RECORDS * length + offset;
  }

  private ByteBuffer page(int record) {
    ByteBuffer page = pages[record / PAGE_RECORDS];
    try {
      return page != null ? page : load(record / PAGE_RECORDS);
    } catch (IOException e) {
      throw explained(e);
    }
  }

  private ByteBuffer load(int number) throws IOException {
    ByteBuffer page = ByteBuffer.allocate((int) pageBytes());
    if (file != null && held.size() == mostHeld) {
      putAway(held.getFirst(), file);
      held.removeFirst();
    }
    if (file != null && filed.get(number)) {
      file.read(page.duplicate(), number * pageBytes());
    }
    pages[number] = page;
    held.addLast(number);
    return page;
  }

  private void putAway(int number, ScratchFile into) throws IOException {
    ByteBuffer page = pages[number];
    if (page != null && changed.get(number)) {
      into.write(page.duplicate(), number * pageBytes());
      filed.set(number);
      changed.clear(number);
    }
    pages[number] = null;
  }

  private UncheckedIOException explained(IOException failure) {
    return new UncheckedIOException(
        new IOException(
            "Cannot keep this large result in %s: %s. Make room, or set TROPHIC_HOME to a folder on another disk."
                .formatted(folder, AtomicFiles.reason(failure)),
            failure));
  }
}
