package org.trophic.benchmarks.workbench;

import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.trophic.driver.App;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/**
 * Makes ten thousand drags and a thousand edits, and reads the live heap and the loaded classes
 * along the way. Caches and undo fill up at first; after that a leak shows as a steady rise.
 */
final class Leaks implements Script {
  private static final int DRAGS = 10_000;
  private static final int EDITS = 1000;
  private static final int READINGS = 5;

  @Override
  public void run(App app) throws Exception {
    var desk = new Desk(app);
    IntConsumer edit = desk.editor();
    for (int drag = 1; drag <= DRAGS; drag++) {
      desk.slide(2 * drag);
      desk.slide(2 * drag + 1);
      Ui.pause(4);
      desk.release();
      Ui.pause(4);
      if (drag % (DRAGS / READINGS) == 0) {
        app.say(reading(desk, drag + " drags"));
      }
    }
    // Waiting for each picture makes every edit compile a kernel.
    var frames = new Semaphore(0);
    Ui.run(() -> desk.diagram.canvas().addPropertyChangeListener("picture", _ -> frames.release()));
    for (int number = 1; number <= EDITS; number++) {
      frames.drainPermits();
      edit.accept(number);
      if (!frames.tryAcquire(1, TimeUnit.MINUTES)) {
        throw new AssertionError("No picture followed an edit");
      }
      if (number % (EDITS / READINGS) == 0) {
        app.say(reading(desk, number + " edits"));
      }
    }
  }

  private static String reading(Desk desk, String after) {
    desk.settle();
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    for (int i = 0; i < 3; i++) {
      Ui.pause(1200);
      memory.gc();
    }
    ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
    return String.format(
        Locale.ROOT,
        "after %s: live heap %.1f MB, %d classes loaded, %d unloaded",
        after,
        memory.getHeapMemoryUsage().getUsed() / 1e6,
        classes.getLoadedClassCount(),
        classes.getUnloadedClassCount());
  }
}
