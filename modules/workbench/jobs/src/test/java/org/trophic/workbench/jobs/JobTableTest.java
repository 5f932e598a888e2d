package org.trophic.workbench.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.jobs.Request;

class JobTableTest {

  private static JobRow interrupted(String file) {
    Model model = Model.parse(file, "x' = -x # " + file);
    return new JobRow(new Request("acme.gone", model, Options.none()), Optional.empty());
  }

  @Test
  void unfinishedWorkShowsItsModelAndHowToGoOn() {
    var table = new JobTable();

    table.show(List.of(interrupted("C:\\work/prey.model")));

    // The analysis is no longer installed, so its id stands in for its title.
    assertThat(table.getValueAt(0, 0)).isEqualTo("acme.gone");
    assertThat(table.getValueAt(0, 1)).isEqualTo("prey.model");
    assertThat(table.getValueAt(0, 2)).isEqualTo("Interrupted");
    assertThat(table.getValueAt(0, 6)).asString().contains("Run");
  }

  @Test
  void theSelectionStaysWithItsRequestWhenRowsComeAndGo() {
    var table = new JobTable();
    table.show(List.of(interrupted("a"), interrupted("b")));
    table.setRowSelectionInterval(1, 1);

    table.show(List.of(interrupted("c"), interrupted("a"), interrupted("b")));
    assertThat(table.selected()).contains(interrupted("b"));
    table.show(List.of(interrupted("c"), interrupted("a")));
    assertThat(table.selected()).isEmpty();
  }
}
