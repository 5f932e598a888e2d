package org.trophic.workbench;

import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Works on three species that decay, each at its own rate, in the real application. */
class FlowWindowTest {
  private static final String MODEL =
      """
      x' = -a*x
      y' = -2*y
      z' = -3*z
      param a = 1 in [0.5, 2]
      state x = 1, y = 1, z = 1
      default trajectory: time = 2
      """;

  @Test
  void anEulerMapFollowsItsFlowAndAViewComesBack() throws Exception {
    Sessions.run(Explore.class, ComeBack.class);
  }

  private static Path file(App app) {
    return app.home().resolve("decay.model");
  }

  /** Waits until the map has taken 20 steps of 0.1 at a rate, and so ends where the flow does. */
  private static void awaitEuler(App app, double rate) {
    String end = "x = " + Math.pow(1 - 0.1 * rate, 20);
    Plot both = app.plot("Time series · comparison").press("Findings");
    JTextComponent text = Ui.find(both.component(), JTextComponent.class, "Findings text");
    Ui.until(end, () -> text.getText().contains("At t = 20: " + end.substring(0, 10)));
  }

  static class Explore implements Script {
    @Override
    public void run(App app) throws Exception {
      Files.writeString(file(app), MODEL);
      app.menu("File", "Open Model…");
      app.choose(file(app));
      app.plot("Time series").done().press("Compare", "Add Derived Model", "Euler map");
      awaitEuler(app, 1);
      app.setValue("a", "2");
      awaitEuler(app, 2);

      Plot portrait = app.plot("Phase portrait").done();
      app.drag(portrait.canvas(), 0.5, 0.5, 0.7, 0.5, BUTTON1_DOWN_MASK);
      assertThat(portrait.command()).contains("--angle=-");

      Plot diagram = app.plot("Lyapunov exponents").done();
      diagram.press("Figure and axes", "Logarithmic Horizontal Axis");
      app.point(diagram.canvas(), 0.5, 0.5);
      app.wheel(-3);
      assertThat(diagram.done().command()).contains("--log a").containsPattern("--vary a=0\\.[67]");
      diagram.done().press("Export and copy", "Copy Image");
      Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
      Ui.until("the image", () -> clipboard.isDataFlavorAvailable(DataFlavor.imageFlavor));
      var image = (Image) clipboard.getData(DataFlavor.imageFlavor);
      assertThat(image.getWidth(null)).isEqualTo(2 * diagram.canvas().getWidth());
      app.quit();
    }
  }

  static class ComeBack implements Script {
    @Override
    public void run(App app) throws Exception {
      assertThat(app.plot("Phase portrait").done().command()).contains("--angle=-");
      Files.writeString(file(app), MODEL.replace("-a*x", "-a*x/4"));
      awaitEuler(app, 0.5);
    }
  }
}
