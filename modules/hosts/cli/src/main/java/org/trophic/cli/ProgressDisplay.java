package org.trophic.cli;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.trophic.jobs.Progress;

/**
 * Accompanies long work: it draws a progress bar if a person is watching, and turns Ctrl-C into a
 * request to stop, so that the part computed can be written. A second Ctrl-C ends the process.
 */
public final class ProgressDisplay implements AutoCloseable {
  private static final long QUIET_MILLIS = 400;
  private static final long FRAME_MILLIS = 100;
  private static final int SLOW_FRAMES = 25;
  private static final int BAR = 24;
  private static final int LONGEST_STAGE = 30;

  private final Terminal terminal;
  private final Supplier<Progress> progress;
  private final Runnable stop;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean stopping;

  private ProgressDisplay(Terminal terminal, Supplier<Progress> progress, Runnable stop) {
    this.terminal = terminal;
    this.progress = progress;
    this.stop = stop;
  }

  /** Starts to watch, until it is closed. */
  public static ProgressDisplay start(
      Terminal terminal, Supplier<Progress> progress, Runnable stop) {
    var watch = new ProgressDisplay(terminal, progress, stop);
    Thread.ofPlatform().daemon().name("trophic-progress").start(watch::accompany);
    return watch;
  }

  private void accompany() {
    try {
      // Very short work avoids the cost of installing the signal handlers.
      if (terminal.ownsProcess() && lastsBeyond(FRAME_MILLIS)) {
        catchSignals();
      }
      if (!lastsBeyond(QUIET_MILLIS)) {
        return;
      }
      for (int frame = 0; frame <= SLOW_FRAMES || terminal.isWatched(); frame++) {
        if (terminal.isWatched()) {
          draw();
        }
        // Asking loads the JVM's management classes, which a short run avoids.
        if (frame == SLOW_FRAMES && lacksFusedMultiplyAdd()) {
          warnOfProcessor();
        }
        if (!lastsBeyond(FRAME_MILLIS)) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean lastsBeyond(long millis) throws InterruptedException {
    return !closed.await(millis, TimeUnit.MILLISECONDS);
  }

  private static boolean lacksFusedMultiplyAdd() {
    try {
      var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm != null && jvm.getVMOption("UseFMA").getValue().equals("false");
    } catch (IllegalArgumentException _) {
      return false; // A JVM other than HotSpot does not say.
    }
  }

  private synchronized void warnOfProcessor() {
    if (closed.getCount() > 0) {
      terminal.status("");
      terminal.warn(
          "This processor has no fused multiply-add, so long runs are hundreds of times"
              + " slower, although their results are the same. A virtual machine may be hiding"
              + " that feature.");
    }
  }

  private synchronized void draw() {
    if (closed.getCount() > 0) {
      terminal.status(
          stopping ? "Stopping. Press Ctrl-C again to quit at once." : line(progress.get()));
    }
  }

  /** Returns a line that fits in 80 columns. */
  static String line(Progress progress) {
    if (progress.stage().isEmpty()) {
      return "Computing...";
    }
    int filled = (int) (progress.fraction() * BAR);
    return TerminalText.clipped(progress.stage(), LONGEST_STAGE)
        + " "
        + "█".repeat(filled)
        + "░".repeat(BAR - filled)
        + " "
        + (int) (100 * progress.fraction())
        + "%"
        + progress.left().map(left -> ", " + inWords(left) + " left").orElse("");
  }

  private static String inWords(Duration time) {
    long seconds = time.toSeconds() + 1;
    if (seconds < 100) {
      return seconds + " s";
    }
    long minutes = (seconds + 30) / 60;
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /**
   * A shutdown hook would not do: the libraries that draw figures cannot start during a shutdown.
   * The class is reached by name because javac warns of any direct use.
   */
  private void catchSignals() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      Runnable action = this::interrupt;
      var call =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
      Object proxy =
          MethodHandleProxies.asInterfaceInstance(
              handler, MethodHandles.dropArguments(call.bindTo(action), 0, signal));
      for (String name : List.of("INT", "TERM")) {
        Object which = signal.getConstructor(String.class).newInstance(name);
        signal.getMethod("handle", signal, handler).invoke(null, which, proxy);
      }
    } catch (ReflectiveOperationException e) {
      // On such a JVM, Ctrl-C ends the process as it does by default.
    }
  }

  private void interrupt() {
    if (stopping || closed.getCount() == 0) {
      terminal.error("trophic: Stopped.");
      Runtime.getRuntime().halt(Command.FAILED);
    }
    stopping = true;
    stop.run();
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    terminal.status("");
  }
}
