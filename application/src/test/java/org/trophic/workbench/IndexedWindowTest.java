package org.trophic.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.stream.IntStream;
import javax.swing.JTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** Works on a food web whose matrix is in a file, in the real application. */
class IndexedWindowTest {
  private static final int SPECIES = 16;

  private static final String MODEL =
      """
      index i, j in 1..%s
      x[i]' = x[i]*(r[i] - c*sum(j, A[i, j]*x[j]))
      param c = 1, r[i] = i/8 "growth rate", A[i, j] = file "web.csv" "competition"
      state x[i] = 0.1
      default trajectory: time = 400
      """
          .formatted(SPECIES);

  @Test
  @Tag("slow")
  void anEntryTypedIntoTheMatrixChangesTheHeatMap() throws Exception {
    Sessions.run(Explore.class);
  }

  static class Explore implements Script {
    @Override
    public void run(App app) throws Exception {
      Files.write(
          app.home().resolve("web.csv"),
          IntStream.range(0, SPECIES)
              .mapToObj(i -> "0,".repeat(i) + "1" + ",0".repeat(SPECIES - 1 - i))
              .toList());
      app.menu("File", "Open Model…");
      app.choose(Files.writeString(app.home().resolve("web.model"), MODEL));
      Plot series = app.plot("Time series").done();
      assertThat(series.findings()).contains("x_1 = 0.125, x_2 = 0.25");

      JTable matrix = Ui.find(JTable.class, "Table A");
      Ui.run(() -> {
        matrix.changeSelection(1, 0, false, false);
        matrix.setValueAt("1/2", 1, 0);
      });

      // Species 1 now takes half of its own density from species 2.
      assertThat(app.value("A_2_1")).isEqualTo(0.5);
      assertThat(series.done().findings()).contains("x_2 = 0.1875");
      app.quit();
    }
  }
}
