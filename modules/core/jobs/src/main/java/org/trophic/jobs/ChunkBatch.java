package org.trophic.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The chunks of one stage, computed by the calling thread and by worker threads, and delivered in
 * order. The workers run only a limited distance ahead, so memory stays bounded behind a slow
 * chunk.
 */
final class ChunkBatch {
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          Thread.ofPlatform().daemon().name("trophic-chunk-", 1).factory());

  private static final int MOST_AHEAD = 1024;
  private static final long MOST_NUMBERS_AHEAD = 2_000_000;

  /** Cancelling does not wake a waiting batch, so it checks for cancellation at this interval. */
  private static final long LOOK_MILLIS = 20;

  private final RunControl control;
  private final int count;
  private final IntFunction<double[]> chunk;

  private final Map<Integer, double[]> ready = new HashMap<>();
  private long numbersHeld;
  private int claimed;

  private int delivered;
  private int helpers;
  private int failedAt = Integer.MAX_VALUE;
  private @Nullable Throwable failure;
  private volatile boolean over;

  ChunkBatch(RunControl control, int count, IntFunction<double[]> chunk) {
    this.control = control;
    this.count = count;
    this.chunk = chunk;
  }

  /**
   * Computes and delivers every chunk. If some fail, the first by index decides what is thrown, so
   * that the failure is the same on any number of threads.
   *
   * @param spareOnly whether to use worker threads only while cores are idle, as suits a nested
   *     stage
   * @throws CancellationException if the run is cancelled first
   */
  void run(boolean spareOnly, ObjIntConsumer<double[]> consumer) {
    try {
      for (int next = 0; next < count; ) {
        control.checkpoint();
        double[] data = collect();
        if (data != null) {
          consumer.accept(data, next++);
          continue;
        }
        int index = claim();
        if (index < 0) {
          awaitNext();
        } else {
          recruit(spareOnly);
          compute(index);
        }
      }
    } finally {
      over = true;
    }
  }

  private synchronized double @Nullable [] collect() {
    if (delivered == failedAt) {
      if (failure instanceof Error error) {
        throw error;
      }
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
    double[] data = ready.remove(delivered);
    if (data != null) {
      delivered++;
      numbersHeld -= data.length;
    }
    return data;
  }

  private synchronized int claim() {
    return canClaim() ? claimed++ : -1;
  }

  private synchronized boolean canClaim() {
    int ahead = claimed - delivered;
    boolean room =
        ahead < 2 * control.cores().count()
            || (ahead < MOST_AHEAD && numbersHeld < MOST_NUMBERS_AHEAD);
    return room && !over && claimed < Math.min(count, failedAt);
  }

  private void awaitNext() {
    Cores.Permit permit = Cores.held();
    if (permit != null) {
      permit.release();
    }
    try {
      synchronized (this) {
        while (!ready.containsKey(delivered) && delivered != failedAt && !control.isCancelled()) {
          wait(LOOK_MILLIS);
        }
      }
    } catch (InterruptedException e) {
      control.interrupted();
    }
    if (permit != null) {
      permit.acquire();
    }
  }

  private synchronized void recruit(boolean spareOnly) {
    if (spareOnly && !control.cores().hasFree()) {
      return;
    }
    for (; helpers < Math.min(control.cores().count() - 1, count - claimed); helpers++) {
      HELPERS.execute(this::help);
    }
  }

  /**
   * A worker stops when no chunk is available, and the calling thread starts new ones as needed.
   */
  private void help() {
    try (Cores.Permit _ = control.cores().take(control)) {
      while (true) {
        control.checkpoint();
        int index = claim();
        if (index < 0) {
          return;
        }
        compute(index);
      }
    } catch (CancellationException e) {
      // The calling thread sees the cancellation too, and reports it.
    } finally {
      synchronized (this) {
        helpers--;
      }
    }
  }

  private void compute(int index) {
    try {
      double[] data = chunk.apply(index);
      synchronized (this) {
        numbersHeld += data.length;
        ready.put(index, data);

        notifyAll();
      }
    } catch (Throwable e) {
      synchronized (this) {
        if (index < failedAt) {
          failedAt = index;
          failure = e;
        }
        notifyAll();
      }
    }
  }
}
