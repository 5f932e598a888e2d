package org.trophic.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Steers a pattern in the real application. */
class LivePatternTest {
  private static final String MODEL =
      """
      u' = u*(1 - u) - u*v/(u + 0.1) + laplacian(u)
      v' = 0.3*v*(1 - v/u) + d*laplacian(v)
      space x in [0, 120], y in [0, 120]
      param d = 20 in [2, 60]
      """;

  @Test
  @Tag("slow")
  void aPatternPlaysPausesFollowsASliderTakesAClickAndIsExported() throws Exception {
    Sessions.run(Steer.class);
  }

  private static double time() {
    String text = Ui.get(Ui.find(JLabel.class, "Time")::getText);
    return text.isBlank() ? 0 : Double.parseDouble(text.substring("t = ".length()));
  }

  static class Steer implements Script {
    @Override
    public void run(App app) throws Exception {
      app.menu("File", "Open Model…");
      app.choose(Files.writeString(app.home().resolve("spots.model"), MODEL));
      app.plot("Turing instability").done();
      JComponent canvas = Ui.find(JComponent.class, "Live pattern");
      Ui.until("a pattern", () -> time() > 250);
      app.click("Pause");
      Ui.pause(500);
      double paused = time();
      BufferedImage before = app.screenshot(canvas);
      app.click(canvas, 0.45, 0.45, InputEvent.BUTTON1_DOWN_MASK);
      int x = (int) (0.45 * before.getWidth()) + 3;
      int y = (int) (0.45 * before.getHeight()) + 3;
      Ui.await(
          "a release",
          () ->
              Optional.of(app.screenshot(canvas).getRGB(x, y))
                  .filter(rgb -> rgb != before.getRGB(x, y)));
      assertThat(time()).isEqualTo(paused);

      app.setValue("d", "-1");
      Ui.until(
          "a refusal",
          () -> Ui.find(JLabel.class, "Status").getText().contains("self-diffusion of v"));
      app.setValue("d", "40");
      app.click("Play");
      Ui.until("the same run", () -> time() > paused + 20);

      Path gif = app.home().resolve("spots.gif");
      app.click("Export pattern");
      app.click(
          Ui.await(
              "the item",
              () ->
                  Ui.showing(JMenuItem.class).stream()
                      .filter(item -> item.getText().startsWith("Animated"))
                      .findFirst()));
      app.fill("File", gif.toString());
      app.answer("Export Animation", "OK");
      Ui.until("the file", () -> Files.exists(gif));
      assertThat(ImageIO.read(gif.toFile()).getWidth()).isGreaterThan(300);
      app.quit();
    }
  }
}
