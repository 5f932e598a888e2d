package org.trophic.benchmarks.space;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JLabel;
import org.trophic.driver.App;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Counts the frames that the live pattern shows, by the changes of its clock. */
public final class Playing implements Script {
  private static final int SECONDS = 5;
  private static final int GOAL = 30;

  /** Its default grid has 128 by 128 cells. */
  private static final String MODEL =
      """
      u' = u*(1 - u) - u*v/(u + 0.1) + laplacian(u)
      v' = 0.3*v*(1 - v/u) + 20*laplacian(v)
      space x in [0, 120], y in [0, 120]
      """;

  @Override
  public void run(App app) throws Exception {
    app.menu("File", "Open Model…");
    app.choose(Files.writeString(app.home().resolve("spots.model"), MODEL));
    app.plot("Turing instability").done();
    JLabel clock = Ui.find(JLabel.class, "Time");
    var frames = new AtomicInteger();
    Ui.run(() -> clock.addPropertyChangeListener("text", _ -> frames.incrementAndGet()));
    for (String when : List.of("at first", "once warm")) {
      app.click("Restart");
      frames.set(0);
      long start = System.nanoTime();
      Ui.pause(1000L * SECONDS);
      double rate = frames.get() * 1e9 / (System.nanoTime() - start);
      app.say(
          "128 by 128 cells, %s: %.1f frames a second (goal %d), up to %s"
              .formatted(when, rate, GOAL, Ui.get(clock::getText)));
      Ui.pause(2000L * SECONDS);
    }
    app.quit();
  }
}
