package org.trophic.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Follows the second tutorial in the real application, and checks the numbers that it prints. */
class SecondTutorialTest {
  private static final String EQUATIONS =
      """
      \\begin{align}
      \\frac{dN}{dt} &= rN\\left(1 - \\frac{N}{K}\\right) - \\frac{aNP}{1 + bN + cP}, \\\\
      \\frac{dP}{dt} &= \\frac{eaNP}{1 + bN + cP} - mP - qEP,
      \\end{align}
      where $r = 1$, $K = 10$, $a = 1$, $b = 0.5$, $c = 0.4$, $e = 0.6$, $m = 0.2$, $q = 1$ and $E = 0.2$.
      $N(0) = 4$, $P(0) = 1$.
      """;

  @Test
  @Tag("slow")
  void oneModelGoesFromItsPastedEquationsToAFinishedFigure() throws Exception {
    Sessions.run(1600, 1000, Walk.class);
  }

  static class Walk implements Script {
    private App app;
    private ProjectParts project;

    @Override
    public void run(App running) throws Exception {
      app = running;
      project = new ProjectParts(app);
      paste();
      surveyAndProve();
      addADelay();
      addDiffusion();
      makeItFractional();
      fit(countIndividuals());
      compareAndExport();
      app.quit();
    }

    private void paste() {
      app.copy(EQUATIONS);
      app.menu("File", "New Model from Clipboard…");
      app.fill("Model name", "fishery");
      app.answer("New Model from Clipboard", "OK");
      app.plot("Phase portrait").done();
    }

    private void surveyAndProve() {
      assertThat(findingsOf("Survey")).contains("at E = 0.055217", "at E = 0.8,", "at K = 13.8533");
      assertThat(findingsOf("Proofs"))
          .contains("Proved: One stable equilibrium attracts all positive orbits.");
    }

    private void addADelay() {
      project.replace("\\frac{N}{K}", "\\frac{N(t - \\tau)}{K}");
      project.replace("where ", "param tau = 0.5 in [0, 3]\nwhere ");
      Ui.find(JSlider.class, "Slider tau");
      assertThat(findingsOf("Bifurcation diagram")).contains("tau = 1.22796");
      project.replace("N(t - \\tau)", "N");
      project.replace("param tau = 0.5 in [0, 3]\n", "");
      app.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
      Ui.until(
          "the model without its delay",
          () ->
              Ui.showing(JSlider.class).stream()
                  .noneMatch(slider -> "Slider tau".equals(slider.getName())));
    }

    private void addDiffusion() {
      app.menu("Model", "Derive", "Diffusion on a line");
      app.setValue("D_P", "20");
      assertThat(findingsOf("Turing instability"))
          .contains("At N = 1.93713, P = 2.34282 no wave grows");
    }

    private void makeItFractional() {
      activate("fishery");
      app.menu("Model", "Derive", "Fractional order");
      assertThat(app.value("alpha")).isEqualTo(0.9);
      app.plot("Time series").done();
    }

    private Path countIndividuals() {
      activate("fishery");
      app.menu("Model", "Derive", "Individuals");
      app.setValue("Omega", "500");
      Ui.until("counts that match the densities", () -> app.value("N") == 2000);
      Plot series =
          app.plot("Time series").done().set("Time", "40").set("Output every", "1").done();
      return export(series, "Export CSV table…", "counts.csv");
    }

    private void fit(Path counts) {
      activate("fishery");
      app.menu("Analysis", "Fit to data");
      Plot fit = app.plot("Fit to data");
      fit.set("Unknowns", "a,m").set("Observe", "N=N_density,P=P_density");
      fit.press("Load Data…");
      app.choose(counts);
      assertThat(readAndClose(fit)).contains("82 points", "a=0.98", "m=0.19");
    }

    private void compareAndExport() {
      app.plot("Time series").done().press("Compare", "Add Derived Model", "Fractional order");
      Plot all = app.plot("Time series · comparison").done();
      all.press("Compare", "Add Derived Model", "Individuals").done();
      all.press("Compare", "In Panels").done().set("Time", "100").done();
      assertThat(export(all, "Export SVG drawing…", "fishery.svg"))
          .content()
          .contains("fishery", "Fractional order", "Individuals");
    }

    private String findingsOf(String analysis) {
      app.menu("Analysis", analysis);
      return readAndClose(app.plot(analysis));
    }

    private String readAndClose(Plot plot) {
      String findings = plot.findings();
      app.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_W);
      Ui.until("the window to close", () -> !plot.component().isShowing());
      return findings;
    }

    private Path export(Plot plot, String item, String name) {
      Path file = app.home().resolve(name);
      plot.press("Export and copy", item);
      app.fill("File", file.toString());
      app.answer(item.replace("…", ""), "OK");
      Ui.until(name, () -> Files.exists(file));
      return file;
    }

    private void activate(String scenario) {
      JComboBox<?> list = Ui.find(JComboBox.class, "Scenario");
      Ui.run(() ->
          list.setSelectedIndex(
              IntStream.range(0, list.getItemCount())
                  .filter(i -> label(list, i).matches(scenario + "( .*)?"))
                  .findFirst()
                  .orElseThrow()));
      app.settle();
    }

    private static <T> String label(JComboBox<T> list, int index) {
      return ((JLabel)
              list.getRenderer()
                  .getListCellRendererComponent(
                      new JList<>(), list.getItemAt(index), index, false, false))
          .getText();
    }
  }
}
