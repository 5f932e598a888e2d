package org.trophic.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;
import org.trophic.outside.ExamplePlugin;
import org.trophic.outside.Shell;

/** The example plug-in in the real application, with the command line at work beside it. */
class PluginWindowTest {
  @Test
  void aPluginIsInstalledUsedAndRemovedWithNoRestart() throws Exception {

    Sessions.run(Install.class);
  }

  static class Install implements Script {
    @Override
    public void run(App app) throws Exception {
      var shell = new Shell(app.home(), app.home().resolve(".trophic"));
      app.menu("File", "Plug-ins…");
      app.click("plugins.install");
      app.choose(Files.writeString(app.home().resolve("notes.jar"), "not a jar"));
      awaitMessage("was not installed: it is damaged");
      app.click("plugins.install");
      app.choose(ExamplePlugin.RELEASED);
      app.answer("Plug-in with Code", "Install");
      awaitMessage("Installed example.recovery");
      app.answer("Plug-ins", "Close");

      app.fill("Search models", "whale");
      app.click("example.whales");
      app.menu("Analysis", "Recovery time");
      Plot plot = app.plot("Recovery time").done().set("Share removed", "0.5").done();
      List<List<String>> rows = plot.table();
      shell.run("trophic example.recovery example.whales --shock 0.5 --out steps.csv");
      String line = Files.readAllLines(app.home().resolve("steps.csv")).getLast();
      assertThat(rows.getLast()).containsExactly(line.split(","));
      // The stock is in equilibrium where r (1 - x^z) = h.
      assertThat(Double.parseDouble(rows.getLast().getFirst()))
          .isCloseTo(Math.pow(1 - 0.02 / 0.08, 1 / 2.39), within(1e-12));

      app.menu("File", "Plug-ins…");
      app.click("plugins.remove.example.recovery");
      app.answer("Remove Plug-in", "Remove");
      plot.await("failed");

      Files.copy(ExamplePlugin.RELEASED, app.home().resolve("plugin.jar"));
      shell.run("trophic plugins add plugin.jar");
      Ui.find(
          Ui.find(JDialog.class, "Plug-ins"),
          AbstractButton.class,
          "plugins.remove.example.recovery");
      plot.await("current");
      assertThat(app.loggedFaults()).isEmpty();
      app.kill();
    }

    private static void awaitMessage(String words) {
      JTextArea message = Ui.find(JTextArea.class, "plugins.message");
      Ui.until("the message " + words, () -> message.getText().contains(words));
    }
  }
}
