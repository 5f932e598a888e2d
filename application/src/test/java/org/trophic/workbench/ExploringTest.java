package org.trophic.workbench;

import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON3_DOWN_MASK;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_Y;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Drives the real application with models that belong to no project. */
class ExploringTest {
  @Test
  void slidersPlotsAndComparisonsWorkAndComeBackAfterARestart() throws Exception {
    Sessions.run(Explore.class, ComeBack.class);
  }

  /** Returns a column's cell in the last row of a table. */
  static double last(List<List<String>> table, String column) {
    return Double.parseDouble(table.getLast().get(table.getFirst().indexOf(column)));
  }

  static class Explore implements Script {
    private App app;

    @Override
    public void run(App running) throws Exception {
      app = running;
      oneClickOpensFourPlots();
      theSliderMovesTheTimeSeriesAndCanBeUndone();
      aClickInTheDiagramSetsTheParameter();
      aZoomComputesItsOwnRange();
      aFileIsFollowedWhileItIsEdited();
      aComparisonExportsItsPanels();
      app.quit();
    }

    private void oneClickOpensFourPlots() {
      app.fill("Search models", "logistic map");
      app.click("logistic");
      app.plot("Orbit diagram").done();
      app.plot("Time series").done();
      // At r = 4 the logistic map is conjugate to the tent map, whose exponent is ln 2.
      List<List<String>> exponents = app.plot("Lyapunov exponents").table();
      assertThat(last(exponents, "r")).isEqualTo(4);
      assertThat(last(exponents, "lambda1")).isCloseTo(Math.log(2), within(0.01));
    }

    private void theSliderMovesTheTimeSeriesAndCanBeUndone() {
      app.setValue("r", "11/4");
      assertThat(last(app.plot("Time series").table(), "x")).isCloseTo(1 - 4 / 11.0, within(1e-9));

      JSlider slider = Ui.find(JSlider.class, "Slider r");
      app.drag(slider, 0.5, 0.5, 0.09, 0.5, BUTTON1_DOWN_MASK);
      double r = app.value("r");
      assertThat(r).isLessThan(2.7);
      assertThat(last(app.plot("Time series").table(), "x")).isCloseTo(1 - 1 / r, within(1e-9));

      app.keys(VK_CONTROL, VK_Z);
      Ui.until("the whole drag to be undone", () -> app.value("r") == 2.75);
      app.keys(VK_CONTROL, VK_Y);
      Ui.until("the drag to be redone", () -> app.value("r") == r);

      app.setValue("r", "2,5");
      assertThat(Ui.find(JTextField.class, "Value r").getToolTipText()).contains("comma");
      assertThat(app.plot("Time series").command()).contains("--set r=" + r);
    }

    private void aClickInTheDiagramSetsTheParameter() {
      Plot diagram = app.plot("Orbit diagram").done();
      app.point(diagram.canvas(), 0.7, 0.5);
      Ui.until("the read-out", () -> diagram.status().startsWith("r = "));
      double pointed = Double.parseDouble(diagram.status().split(" +")[2]);
      app.click(diagram.canvas(), 0.7, 0.5, BUTTON1_DOWN_MASK);
      assertThat(app.value("r")).isEqualTo(pointed).isGreaterThan(3);
    }

    private void aZoomComputesItsOwnRange() {
      Plot diagram = app.plot("Orbit diagram").done();
      app.drag(diagram.canvas(), 0.8, 0.2, 0.9, 0.6, BUTTON1_DOWN_MASK);
      double[] zoomed = sweep(diagram);
      assertThat(zoomed[0]).isGreaterThan(3.5);
      assertThat(zoomed[1] - zoomed[0]).isLessThan(0.3);

      app.drag(diagram.canvas(), 0.4, 0.5, 0.6, 0.5, BUTTON3_DOWN_MASK);
      double[] panned = sweep(diagram);
      assertThat(panned[0]).isLessThan(zoomed[0]);
      assertThat(panned[1] - panned[0]).isCloseTo(zoomed[1] - zoomed[0], within(0.001));
      assertThat(panned[2]).isEqualTo(1000);
    }

    /** Returns the ends and the count of the values that the diagram was computed at. */
    private static double[] sweep(Plot diagram) {
      String vary = diagram.findings().replaceAll("(?s).*vary r=([\\d.:]+).*", "$1");
      return Arrays.stream(vary.split(":")).mapToDouble(Double::parseDouble).toArray();
    }

    private void aFileIsFollowedWhileItIsEdited() throws IOException {
      Path file = app.home().resolve("my stock.model");
      String text =
          """
          title <html><b>Stock
          x(n+1) = a*x/(1 + x)
          param a = 3 in [0, 8] "<html><i>growth"
          state x = 1
          condition persists = a > 1
          """;
      Files.writeString(file, text);
      app.menu("File", "Open Model…");
      app.choose(file);
      assertThat(app.value("a")).isEqualTo(3);
      assertThat(last(app.plot("Time series").table(), "x")).isCloseTo(2, within(1e-9));
      assertThat(last(app.plot("Lyapunov exponents").table(), "a")).isEqualTo(8);
      assertThat(Ui.showing(JComponent.class))
          .noneMatch(each -> each.getClientProperty("html") != null);

      app.setValue("a", "0.5");
      assertThat(Ui.find(JLabel.class, "Condition persists").getText()).isEqualTo("false");
      app.setValue("a", "5");
      assertThat(Ui.find(JLabel.class, "Condition persists").getText()).isEqualTo("true");

      Files.writeString(file, text.replace("(1 + x)", "(1 + 2*x)"));
      Ui.until("the edit", () -> app.plot("Time series").status().contains("x = 2."));
      assertThat(app.value("a")).isEqualTo(5);
      assertThat(app.plot("Time series").command()).contains("'" + file + "' --set a=5");
    }

    private void aComparisonExportsItsPanels() throws IOException {
      Plot series = app.plot("Time series");
      series.press("Compare", "Keep the Present Values as a Reference");
      app.setValue("a", "7");
      assertThat(series.table()).contains(List.of("parameter a", "7", "5"));

      series.press("Compare", "In Panels").done().press("Export and copy");
      app.menu(
          Ui.await(
              "SVG",
              () ->
                  Ui.showing(JMenuItem.class).stream()
                      .map(JMenuItem::getText)
                      .filter(t -> t.contains("SVG"))
                      .findFirst()));
      Path svg = app.home().resolve("panels.svg");
      app.fill("File", svg.toString());
      app.fill("Size", "huge");
      app.keys(VK_ENTER);
      assertThat(Ui.find(JTextArea.class, "Note").getText()).contains("84x60mm");
      app.fill("Size", "160x60mm");
      app.keys(VK_ENTER);
      Ui.until("the figure", () -> Files.exists(svg));
      assertThat(Files.readString(svg)).contains("160mm", "reference-1");
      app.plot("Orbit diagram").set("Vary", "a=2:4:300").done();
    }
  }

  static class ComeBack implements Script {
    @Override
    public void run(App app) throws Exception {
      assertThat(app.value("a")).isEqualTo(7);
      assertThat(app.plot("Time series · comparison").table())
          .contains(List.of("parameter a", "7", "5"));
      assertThat(app.plot("Orbit diagram").findings()).contains("a=2:4:300");
      app.menu("Window", "Jobs");
      JTable jobs = Ui.find(JTable.class, "Jobs");
      assertThat(Ui.get(jobs::getRowCount)).as("jobs since the restart").isZero();

      aLongJobCanBePausedCancelledAndRunAgain(app, jobs);
      aFailureGivesItsReason(app);
    }

    private static void aLongJobCanBePausedCancelledAndRunAgain(App app, JTable jobs) {
      Plot exponents = app.plot("Lyapunov exponents").set("Steps", "500000000");
      Ui.until("the job", () -> jobs.getRowCount() == 1);
      // A click could land on the header while the window is still being laid out.
      Ui.until(
          "the job's row",
          () -> {
            jobs.changeSelection(0, 0, false, false);
            return jobs.getSelectedRow() == 0;
          });
      for (String step :
          List.of("Pause Paused", "Run Running", "Cancel Cancelled", "Run Running")) {
        app.click(step.split(" ")[0] + " job");
        Ui.until(step, () -> jobs.getValueAt(0, 2).equals(step.split(" ")[1]));
      }
      Plot series = app.plot("Time series · comparison");
      app.setValue("x", "0.5");
      assertThat(series.table()).contains(List.of("start of x", "0.5", "1"));
      exponents.set("Steps", "").done();
    }

    private static void aFailureGivesItsReason(App app) {
      Plot diagram = app.plot("Orbit diagram").set("Vary", "b=1:2");
      JDialog refusal = Ui.find(JDialog.class, "Vary");
      assertThat(Ui.showing(refusal, JTextArea.class).getFirst().getText()).contains("b");
      app.answer("Vary", "OK");
      assertThat(diagram.findings()).contains("a=2:4:300");
    }
  }
}
