package org.trophic.benchmarks.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JEditorPane;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Ui;

/** The map of workload W1, open in the editor and in the standard plots. */
final class Desk {
  private static final String MODEL =
      """
      title 0000
      x(n+1) = x + l*x*(1 - x - alpha*y/(m + x) - h/(c + x))
      y(n+1) = y + 1.0000*rho*l*y*(1 - beta*y/(m + x))
      param l = 0.668 in [0.2, 0.9]
      param rho = 3 in [2.5, 3]
      param alpha = 1, beta = 2, m = 2, h = 1, c = 2.1
      state x = 0.01 in [0, 1], y = 0.02 in [0, 2]
      """;

  final Plot series;
  final Plot diagram;
  final Plot exponents;
  private final App app;
  private final JSlider slider;

  Desk(App app) throws IOException {
    this.app = app;
    Path file = Files.writeString(app.home().resolve("prey.model"), MODEL);
    app.menu("File", "Open Model…");
    app.choose(file);
    series = app.plot("Time series");
    diagram = app.plot("Orbit diagram");
    exponents = app.plot("Lyapunov exponents");
    slider = Ui.find(JSlider.class, "Slider rho");
    settle();
  }

  void settle() {
    app.settle();
    List.of(series, diagram, exponents).forEach(Plot::done);
  }

  /**
   * Holds the slider of a parameter that both diagrams depend on, at a step of a slow oscillation.
   */
  void slide(int step) {
    Ui.run(() -> {
      slider.setValueIsAdjusting(true);
      slider.setValue(Math.abs(step * 3 % 1994 - 997));
    });
  }

  void release() {
    Ui.run(() -> slider.setValueIsAdjusting(false));
  }

  /**
   * Opens the editor, and returns an action that changes a constant in an equation, and so needs a
   * new kernel.
   */
  IntConsumer editor() {
    app.menu("Model", "Edit Equations");
    JEditorPane pane =
        Ui.await(
            "the editor",
            () ->
                Ui.showing(JEditorPane.class).stream()
                    .filter(each -> each.isEditable() && each.getText().contains("rho"))
                    .findFirst());
    int place = MODEL.indexOf("1.0000");
    settle();
    return number ->
        Ui.run(() -> {
          pane.select(place, place + "1.0000".length());
          pane.replaceSelection("0." + (9999 - number));
          pane.select(0, "title 0000".length());
          pane.replaceSelection("title " + (9999 - number));
        });
  }

  /** Waits until an edit has reached the scenario, whose title the sliders' window shows. */
  void awaitEdit(int number) {
    String title = Integer.toString(9999 - number);
    Ui.until(
        "the edit",
        () -> Ui.showing(JTextArea.class).stream().anyMatch(each -> each.getText().equals(title)));
  }
}
