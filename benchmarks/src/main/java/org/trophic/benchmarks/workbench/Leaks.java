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
  private static final int READINGS = 10;

  @Override
  public void run(App app) throws Exception {
    var desk = new Desk(app);
    IntConsumer edit = desk.editor();
    var frames = new Semaphore(0);
    Ui.run(() -> desk.diagram.canvas().addPropertyChangeListener("picture", _ -> frames.release()));
    for (int edits = 1; edits <= EDITS; edits++) {
      for (int drag = (edits - 1) * DRAGS / EDITS; drag < edits * DRAGS / EDITS; drag++) {
        desk.slide(2 * drag + 1);
        desk.release();
        Ui.pause(5);
      }
      // Waiting for a picture after the editor has taken the text makes each edit compile a kernel.
      edit.accept(edits);
      desk.awaitEdit(edits);
      frames.drainPermits();
      boolean _ = frames.tryAcquire(1, TimeUnit.SECONDS);
      if (edits % (EDITS / READINGS) == 0) {
        app.say(reading(desk, edits * DRAGS / EDITS + " drags and " + edits + " edits"));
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
