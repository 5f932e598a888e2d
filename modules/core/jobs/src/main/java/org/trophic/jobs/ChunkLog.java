package org.trophic.jobs;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * An append-only file of records. A record is its stage (8 bytes), index (4) and length (4), its
 * bytes, and a CRC-32C of all that. Whatever follows the last valid record is cut off on opening,
 * so a crash in the middle of a write, or damage, costs only the work of computing it again.
 *
 * <p>It uses a {@link RandomAccessFile} because an interrupt would close a channel for all threads.
 */
final class ChunkLog implements AutoCloseable {
  private static final int HEAD = 16;
  private static final int CHECKSUM = 4;

  /** The place of a record in a run. */
  record Key(long stage, int index) {}

  private final RandomAccessFile file;

  /** For each stage, where the record of each index from -1 on starts, plus one; or zero. */
  private final Map<Long, long[]> offsets = new HashMap<>();

  private long end;

  private ChunkLog(RandomAccessFile file) {
    this.file = file;
  }

  /**
   * Opens or creates a log, and locks it.
   *
   * @param most how many records to look at
   * @throws IOException also if another process has it open
   */
  static ChunkLog open(Path path, int most) throws IOException {
    var log = new ChunkLog(new RandomAccessFile(path.toFile(), "rw"));
    try {
      if (log.file.getChannel().tryLock() == null) {
        throw new IOException(path + " is in use");
      }
      log.scan(most);
      return log;
    } catch (IOException e) {
      log.close();
      throw e;
    }
  }

  private void scan(int most) throws IOException {
    for (int seen = 0; seen < most; seen++) {
      ByteBuffer record = recordAt(end);
      if (record == null) {
        file.setLength(end);
        return;
      }
      note(new Key(record.getLong(0), record.getInt(8)));
      end += record.capacity();
    }
  }

  private @Nullable ByteBuffer recordAt(long offset) throws IOException {
    long room = file.length() - offset - HEAD - CHECKSUM;
    if (room < 0) {
      return null;
    }
    var head = new byte[HEAD];
    file.seek(offset);
    file.readFully(head);
    int length = ByteBuffer.wrap(head).getInt(12);
    if (length < 0 || length > room) {
      return null;
    }
    ByteBuffer record = ByteBuffer.allocate(HEAD + length + CHECKSUM).put(head);
    file.readFully(record.array(), HEAD, length + CHECKSUM);
    return record.getInt(HEAD + length) == checksum(record) ? record : null;
  }

  private static int checksum(ByteBuffer record) {
    var crc = new CRC32C();
    crc.update(record.slice(0, record.capacity() - CHECKSUM));
    return (int) crc.getValue();
  }

  boolean has(Key key) {
    return offsetOf(key) >= 0;
  }

  private long offsetOf(Key key) {
    long[] known = offsets.get(key.stage());
    return known == null || key.index() + 1 >= known.length ? -1 : known[key.index() + 1] - 1;
  }

  /** Notes that a record starts at the current end of the file. */
  private void note(Key key) {
    int slot = key.index() + 1;
    long[] known = offsets.get(key.stage());
    if (known == null || slot >= known.length) {
      known = Arrays.copyOf(known == null ? new long[0] : known, slot + slot / 2 + 1);
      offsets.put(key.stage(), known);
    }
    known[slot] = end + 1;
  }

  long size() {
    return end;
  }

  /** Returns a record's bytes, or null if it is missing or damaged. */
  byte @Nullable [] read(Key key) throws IOException {
    long offset = offsetOf(key);
    ByteBuffer record = offset < 0 ? null : recordAt(offset);
    if (record == null) {
      return null;
    }
    var bytes = new byte[record.capacity() - HEAD - CHECKSUM];
    record.get(HEAD, bytes);
    return bytes;
  }

  void append(Key key, byte[] bytes) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(HEAD + bytes.length + CHECKSUM);
    record.putLong(key.stage()).putInt(key.index()).putInt(bytes.length).put(bytes);
    record.putInt(checksum(record));
    file.seek(end);
    file.write(record.array());
    note(key);
    end += record.capacity();
  }

  void clear() throws IOException {
    file.setLength(0);
    offsets.clear();
    end = 0;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
