package org.trophic.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;

class HeatMapTest {
  private static Result trajectory(int patches) {
    Model model =
        Model.parse(
            "index i in 3..%s\nx[i](n+1) = x[i] + i\nstate x[i] = 0".formatted(patches + 2));
    return Trophic.run("trajectory", model, Options.none().with("steps", 4));
  }

  @Test
  void manyStatesOpenOnACellForEachEntryAndStep() {
    Figure figure = trajectory(13).figures().getFirst();

    List<double[]> arrays = figure.layers().getFirst().arrays();
    assertThat(figure.name()).isEqualTo("heat-map");
    assertThat(arrays.get(0)).containsExactly(0, 1, 2, 3, 4);
    assertThat(arrays.get(1)).hasSize(13).startsWith(3, 4);
    assertThat(arrays.get(2)).startsWith(0, 3, 6, 9, 12, 0, 4, 8, 12, 16);
  }

  @Test
  void aFewStatesStayLines() {
    assertThat(trajectory(12).figures())
        .extracting(Figure::name)
        .startsWith("series")
        .doesNotContain("heat-map");
  }
}
