package org.trophic.benchmarks.workbench;

import java.awt.Toolkit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Counts the frames of a drag, and times the first picture after an edit. */
final class Following implements Script {
  private static final int MOUSE_MILLIS = 10;
  private static final int EDITS = 15;

  private final EventTimer timer = new EventTimer();

  @Override
  public void run(App app) throws Exception {
    var desk = new Desk(app);
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(timer);
    for (String pass : List.of("first drag", "second drag", "third drag")) {
      app.say(pass + ": " + drag(desk));
      desk.settle();
      app.say(Ui.get(timer::take));
    }
    IntConsumer edit = desk.editor();
    Ui.get(timer::take);
    var series = new double[EDITS];
    var diagram = new double[EDITS];
    for (int i = 0; i < EDITS; i++) {
      CompletableFuture<Long> first = nextFrame(desk.series);
      CompletableFuture<Long> second = nextFrame(desk.diagram);
      long start = System.nanoTime();
      edit.accept(i);
      series[i] = (first.get(1, TimeUnit.MINUTES) - start) / 1e6;
      diagram[i] = (second.get(1, TimeUnit.MINUTES) - start) / 1e6;
      desk.settle();
      Ui.pause(1000);
    }
    app.say(
        "from an edit to its picture: time series "
            + spread(series)
            + "; orbit diagram "
            + spread(diagram));
    app.say(Ui.get(timer::take));
  }

  /** A frame is a drawing of a new result that has gone on the screen. */
  private static String drag(Desk desk) {
    AtomicInteger diagram = frames(desk.diagram);
    AtomicInteger exponents = frames(desk.exponents);
    long start = System.nanoTime();
    long cpu = cpuNanos();
    for (int step = 0; System.nanoTime() - start < 8e9; step++) {
      desk.slide(step);
      Ui.pause(MOUSE_MILLIS);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    String text =
        String.format(
            Locale.ROOT,
            "orbit diagram %.1f and exponents %.1f frames a second, on %.2f cores (%.0f ms of CPU a frame)",
            diagram.get() / seconds,
            exponents.get() / seconds,
            (cpuNanos() - cpu) / 1e9 / seconds,
            (cpuNanos() - cpu) / 1e6 / Math.min(diagram.get(), exponents.get()));
    desk.release();
    return text;
  }

  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  private static AtomicInteger frames(Plot plot) {
    var count = new AtomicInteger();
    Ui.run(() -> plot.canvas().addPropertyChangeListener("picture", _ -> count.incrementAndGet()));
    return count;
  }

  private static CompletableFuture<Long> nextFrame(Plot plot) {
    var time = new CompletableFuture<Long>();
    Ui.run(() ->
        plot.canvas().addPropertyChangeListener("picture", _ -> time.complete(System.nanoTime())));
    return time;
  }

  private static String spread(double[] millis) {
    Arrays.sort(millis);
    return String.format(
        Locale.ROOT,
        "median %.0f ms, worst %.0f ms",
        millis[millis.length / 2],
        millis[millis.length - 1]);
  }
}
