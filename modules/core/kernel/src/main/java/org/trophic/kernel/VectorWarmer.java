package org.trophic.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes busy routines ready for vectors, on a thread of its own. Until the JIT compiler has
 * finished with it, vector code boxes every vector and is a hundred times slower than a plain loop.
 * So it runs on dummy data until it allocates nothing, and only then takes over.
 */
public final class VectorWarmer {
  /** The system property by which a process says that it will live long, as the workbench does. */
  public static final String RESIDENT = "trophic.resident";

  /** A one-shot process first does about as much work in plain loops as loading vectors costs. */
  private static final long ONE_SHOT_OPERATIONS = 8_000_000_000L;

  /** Older requests come from models that have since been edited. They can ask again. */
  private static final int MOST_WAITING = 16;

  /** The calls after which the JIT compiler has a method in its queue, if it was given no hint. */
  private static final int CALLS_TO_QUEUE = 6000;

  private static final int CALLS_A_ROUND = 100;
  private static final int MOST_ROUNDS = 1500;
  private static final long PAUSE_NANOS = 10_000_000;

  private static final Deque<TieredCode> waiting = new ArrayDeque<>();
  private static final Set<TieredCode> seen = Collections.newSetFromMap(new WeakHashMap<>());
  private static long plainOperations;
  private static boolean working;
  private static boolean unavailable;

  private VectorWarmer() {}

  static synchronized void report(TieredCode code, long operations) {
    plainOperations += operations;
    boolean worthwhile = plainOperations >= ONE_SHOT_OPERATIONS || Boolean.getBoolean(RESIDENT);
    if (unavailable || !worthwhile || !seen.add(code)) {
      return;
    }
    waiting.addLast(code);
    if (waiting.size() > MOST_WAITING) {
      seen.remove(waiting.removeFirst());
    }
    if (!working) {
      working = true;
      Thread.ofPlatform().name("Trophic vector warmer").daemon().start(VectorWarmer::work);
    }
  }

  /** Waits until every routine that has asked for vectors has them, or cannot have them. */
  public static synchronized void awaitIdle() throws InterruptedException {
    while (working) {
      VectorWarmer.class.wait();
    }
  }

  private static void work() {
    try {
      while (warmNext()) {}
    } catch (LinkageError _) {
      giveUp(); // This JVM has no vector module, and plain loops give the same digits.
    }
  }

  private static boolean warmNext() {
    TieredCode next;
    synchronized (VectorWarmer.class) {
      next = waiting.pollLast();
      if (next == null) {
        working = false;
        VectorWarmer.class.notifyAll();
        return false;
      }
    }
    warm(next);
    return true;
  }

  private static synchronized void giveUp() {
    unavailable = true;
    working = false;
    waiting.clear();
    VectorWarmer.class.notifyAll();
  }

  private static void warm(TieredCode routine) {
    var emitter = new VectorLoop();
    int fewLanes = 2 * emitter.stride();
    Code code = ClassGenerator.generate(routine.pieces(), routine.layout(), emitter);
    var dummy = new double[routine.layout().size()];
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      code.run(dummy, fewLanes, 1);
      if (threads.getCurrentThreadAllocatedBytes() == before) {
        code.run(dummy, routine.layout().lanes(), 1);
        if (threads.getCurrentThreadAllocatedBytes() == before) {
          routine.adopt(code);
          return;
        }
      }
      long start = System.nanoTime();
      code.run(dummy, fewLanes, CALLS_A_ROUND);
      // The pauses leave the processor to the compiler.
      long took = System.nanoTime() - start;
      LockSupport.parkNanos(round * CALLS_A_ROUND > CALLS_TO_QUEUE ? PAUSE_NANOS + 4 * took : took);
    }
  }
}
