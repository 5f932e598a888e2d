package org.trophic.jobs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Work;

/**
 * One run's part of a {@link ChunkStore}. A short run that does not resume never touches a file.
 */
final class SavedChunks {
  private final ChunkStore store;
  private final Request request;
  private final RunControl control;
  private @Nullable ChunkLog log;
  private boolean writable = true;
  private boolean holdsChunks;
  private int reused;
  private long mostBytes;

  SavedChunks(ChunkStore store, Request request, RunControl control, boolean resume) {
    this.store = store;
    this.request = request;
    this.control = control;
    if (resume && Files.exists(store.fileOf(request))) {
      open(true);
    }
  }

  private void open(boolean keep) {
    ChunkLog opened = store.open(store.fileOf(request), keep ? Integer.MAX_VALUE : 0);
    log = opened;
    writable = opened != null;
    mostBytes = store.room();
    try {
      if (opened != null && opened.has(ChunkStore.REQUEST)) {
        holdsChunks = true;
      } else if (opened != null) {
        opened.clear();
        opened.append(ChunkStore.REQUEST, PlainRequest.encode(request));
        store.prune();
      }
    } catch (IOException e) {
      writable = false;
    }
  }

  /** Returns the saved chunks of a stage, of this request or of one that it made. */
  Stage stage(Request inner, Analyzer<?> analyzer, Work work) {
    return new Stage(inner, analyzer, work);
  }

  synchronized int reused() {
    return reused;
  }

  synchronized boolean holdsChunks() {
    return holdsChunks;
  }

  synchronized void close(boolean delete) {
    if (log != null) {
      store.close(store.fileOf(request), log, delete || !holdsChunks);
    }
    holdsChunks &= !delete;
    log = null;
    writable = false;
  }

  synchronized void forget() {
    if (holdsChunks) {
      store.forget(request);
      holdsChunks = false;
    }
  }

  /** The chunks of one stage. */
  final class Stage {
    private final Request inner;
    private final Analyzer<?> analyzer;
    private final Work work;
    private @Nullable Long digest;

    private Stage(Request inner, Analyzer<?> analyzer, Work work) {
      this.inner = inner;
      this.analyzer = analyzer;
      this.work = work;
    }

    private ChunkLog.Key key(int index) {
      if (digest == null) {
        String words = Builds.of(analyzer) + "\n" + work.stage() + "\n" + work.count();
        digest = ByteBuffer.wrap(ChunkStore.digest(inner, words, work.input())).getLong();
      }
      return new ChunkLog.Key(digest, index);
    }

    boolean has(int index) {
      synchronized (SavedChunks.this) {
        return log != null && log.has(key(index));
      }
    }

    int count() {
      int count = 0;
      for (int index = holdsChunks() ? 0 : work.count(); index < work.count(); index++) {
        count += has(index) ? 1 : 0;
      }
      return count;
    }

    double @Nullable [] load(int index) {
      synchronized (SavedChunks.this) {
        try {
          byte[] bytes = log == null ? null : log.read(key(index));
          if (bytes == null) {
            return null;
          }
          var data = new double[bytes.length / Double.BYTES];
          ByteBuffer.wrap(bytes).asDoubleBuffer().get(data);
          reused++;
          return data;
        } catch (IOException e) {
          return null;
        }
      }
    }

    void save(int index, double[] data) {
      if (control.elapsed() < store.delay().toNanos()) {
        return;
      }
      synchronized (SavedChunks.this) {
        if (log == null && writable) {
          open(false);
        }
        try {
          long size = (long) Double.BYTES * data.length;
          if (log != null && writable && log.size() + size < mostBytes) {
            log.append(key(index), ChunkStore.bytes(data));
            holdsChunks = true;
          }
        } catch (IOException e) {
          // Most likely the disk is full. What was saved so far is still valid.
          writable = false;
        }
      }
    }
  }
}
