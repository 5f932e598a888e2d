package org.trophic.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Shares the processor among runs. A thread computes only while it has one of a fixed number of
 * seats, and offers its seat to more urgent work between chunks and at each checkpoint. No thread
 * waits for another while it has a seat, so nested runs cannot deadlock.
 */
final class Cores {
  static final Cores SHARED = new Cores(Runtime.getRuntime().availableProcessors());

  /** How long a thread keeps its seat from others of its own rank. */
  private static final long TURN_NANOS = 50_000_000;

  /**
   * A thread that gave way at a checkpoint may hold a lock that the seated ones need, so after this
   * long it goes on to its next checkpoint without a free seat.
   */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private static final ThreadLocal<@Nullable Seat> HELD = new ThreadLocal<>();

  private final int count;
  private final ReentrantLock lock = new ReentrantLock();
  private final List<Seat> queue = new ArrayList<>();
  private int free;
  private volatile boolean contended;

  Cores(int count) {
    this.count = count;
    this.free = count;
  }

  int count() {
    return count;
  }

  boolean hasFree() {
    lock.lock();
    try {
      return free > 0;
    } finally {
      lock.unlock();
    }
  }

  boolean isContended() {
    return contended;
  }

  /** Returns the calling thread's seat, if it is computing for a run. */
  static @Nullable Seat held() {
    return HELD.get();
  }

  /** Waits for a seat, which the calling thread must close. */
  Seat take(RunControl control) {
    var seat = new Seat(control, HELD.get());
    if (seat.outer != null) {
      seat.outer.leave();
    }
    HELD.set(seat);
    seat.sit();
    return seat;
  }

  /** Wakes the waiting threads, so that those of a cancelled run can leave. */
  void wake() {
    lock.lock();
    try {
      for (Seat seat : queue) {
        seat.called.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Returns the most urgent waiter, and of those the one that came first. */
  private @Nullable Seat first() {
    Seat best = null;
    for (Seat seat : queue) {
      if (best == null || seat.control.rank() < best.control.rank()) {
        best = seat;
      }
    }
    return best;
  }

  private void callNext() {
    contended = !queue.isEmpty();
    Seat next = free > 0 ? first() : null;
    if (next != null) {
      next.called.signal();
    }
  }

  /** One thread's right to compute. */
  final class Seat implements AutoCloseable {
    private final RunControl control;
    private final @Nullable Seat outer;
    private final Condition called = lock.newCondition();
    private boolean seated;
    private long since;

    private Seat(RunControl control, @Nullable Seat outer) {
      this.control = control;
      this.outer = outer;
    }

    /** Waits until it is this thread's turn. A cancelled run does not wait, so it can wind up. */
    void sit() {
      sit(Long.MAX_VALUE);
    }

    private void sit(long patience) {
      lock.lock();
      try {
        queue.add(this);
        contended = true;
        long left = patience;
        while (left > 0 && !control.isCancelled() && !(free > 0 && equals(first()))) {
          // Ranks change with time, so the waiter that was called may no longer be the first.
          callNext();
          long slice = Math.min(left, TimeUnit.SECONDS.toNanos(1));
          left -= slice - called.awaitNanos(slice);
        }
      } catch (InterruptedException e) {
        control.interrupted();
      } finally {
        queue.remove(this);
        free--;
        seated = true;
        since = System.nanoTime();
        callNext();
        lock.unlock();
      }
    }

    void leave() {
      lock.lock();
      try {
        if (seated) {
          seated = false;
          free++;
          callNext();
        }
      } finally {
        lock.unlock();
      }
    }

    /** Lets more urgent work go first, and work of the same rank once this turn is over. */
    void giveWay() {
      lock.lock();
      try {
        Seat rival = first();
        int gap = rival == null ? 1 : rival.control.rank() - control.rank();
        if (gap < 0 || (gap == 0 && System.nanoTime() - since > TURN_NANOS)) {
          leave();
          sit(PATIENCE_NANOS);
        }
      } finally {
        lock.unlock();
      }
    }

    @Override
    public void close() {
      leave();
      HELD.set(outer);
      if (outer != null) {
        outer.sit();
      }
    }
  }
}
