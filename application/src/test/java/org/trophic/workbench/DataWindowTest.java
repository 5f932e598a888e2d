package org.trophic.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JWindow;
import javax.swing.TransferHandler;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/**
 * Drops a table on a plot, fits it, and keeps the estimates and the data, in the real application.
 */
class DataWindowTest {
  @Test
  void aDroppedTableIsFittedAndKept() throws Exception {
    Sessions.run(DropAndFit.class, ComeBack.class);
  }

  /** Drags a file from a small window of its own, as from a file manager. */
  private static void drop(App app, Path file, JComponent target) {
    JLabel source = Ui.get(() -> sourceOf(file));
    Ui.until("the source of the drag", source::isShowing);
    Ui.pause(300);
    Point from = Ui.get(source::getLocationOnScreen);
    Point to = Ui.get(target::getLocationOnScreen);
    app.drag(
        source,
        0.5,
        0.5,
        (to.x + target.getWidth() / 2.0 - from.x) / source.getWidth(),
        (to.y + target.getHeight() / 2.0 - from.y) / source.getHeight(),
        InputEvent.BUTTON1_DOWN_MASK);
  }

  private static JLabel sourceOf(Path file) {
    var source = new JLabel("file");
    source.setTransferHandler(
        new TransferHandler() {
          @Override
          public int getSourceActions(JComponent component) {
            return COPY_OR_MOVE;
          }

          @Override
          protected Transferable createTransferable(JComponent component) {
            return new FileList(file);
          }

          @Override
          protected void exportDone(JComponent component, Transferable data, int action) {
            component.getTopLevelAncestor().setVisible(false);
          }
        });
    source.addMouseMotionListener(
        new MouseAdapter() {
          @Override
          public void mouseDragged(MouseEvent event) {
            source.getTransferHandler().exportAsDrag(source, event, TransferHandler.MOVE);
          }
        });
    var window = new JWindow();
    window.add(source);
    window.setBounds(20, 400, 80, 40);
    window.setAlwaysOnTop(true);
    window.setVisible(true);
    return source;
  }

  private record FileList(Path file) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.javaFileListFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.equals(DataFlavor.javaFileListFlavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
      return List.of(file.toFile());
    }
  }

  static class DropAndFit implements Script {
    @Override
    public void run(App app) throws Exception {
      Path model =
          Files.writeString(
              app.home().resolve("growth.model"),
              "y' = r*y*(1 - y/K)\nparam r = 1, K = 30\nstate y = 1\n");
      Path counts =
          Files.writeString(
              app.home().resolve("counts.csv"),
              IntStream.range(0, 20)
                  .mapToObj(t ->
                      t + "," + 80 / (1 + 19 * Math.exp(-0.4 * t)) * (t % 2 == 0 ? 1.03 : 0.97))
                  .collect(Collectors.joining("\n", "day,cells\n", "\n")));
      app.menu("File", "Open Model…");
      app.choose(model);

      drop(app, counts, app.plot("Time series").done().canvas());
      JComboBox<?> column = Ui.find(JComboBox.class, "y");
      Ui.run(() -> column.setSelectedItem("cells"));
      app.answer("Match Columns", "OK");
      assertThat(app.plot("Time series").done().findings()).contains("y from the column cells");
      assertThat(app.plot("Time series").command()).contains("--data " + counts);
      Files.delete(counts);

      app.menu("Analysis", "Fit to data");
      Plot fit = app.plot("Fit to data").done();
      fit.press("Export and copy", "Keep in Project…");
      app.answer("Copy into a Project", "OK");
      app.answer("Keep in Project", "OK");
      app.settle();
      try (Stream<Path> files = Files.walk(app.home())) {
        Path copy =
            files.filter(file -> file.endsWith("data/counts.csv")).findFirst().orElseThrow();
        assertThat(copy.getParent().resolveSibling("trophic.yaml"))
            .content()
            .contains("data: data/counts.csv");
      }
      fit.done().press("Make a scenario of the estimates");
      Ui.until("the estimates", () -> Math.abs(app.value("K") - 80) < 2);
      assertThat(app.plot("Time series").done().findings()).contains("y from the column cells");
      fit.done().press("Compare", "Add Scenario", "fitted  (My-project)");
      Plot both = app.plot("Fit to data · comparison").done().press("Tables");
      assertThat(both.table().getFirst()).contains("aic", "weight");

      app.quit();
    }
  }

  static class ComeBack implements Script {
    @Override
    public void run(App app) throws Exception {
      assertThat(app.plot("Fit to data · comparison").done().findings())
          .contains("reached this fit to 20 points");
    }
  }
}
