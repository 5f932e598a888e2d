package org.trophic.workbench.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

class SliderValueTest {

  private static final Scenario LOGISTIC =
      Scenario.of(
          "logistic",
          Model.parse("x' = r*x*(1 - x/K)\nparam r = 1 in [0, 4], K = 50\nstate x = 3"));

  @Test
  void aSliderTakesTheDeclaredRangeOrOneAroundTheValue() {
    assertThat(new SliderValue("r", false).scale(LOGISTIC))
        .isEqualTo(new SliderScale(new Range(0, 4), false));
    assertThat(new SliderValue("K", false).scale(LOGISTIC))
        .isEqualTo(new SliderScale(new Range(5, 500), true));
    assertThat(new SliderValue("x", true).scale(LOGISTIC))
        .isEqualTo(new SliderScale(new Range(0, 6), false));
  }

  @Test
  void aTypedValueWithinTheRangeLeavesTheRangeAlone() {
    Scenario typed = new SliderValue("x", true).typed(LOGISTIC, 5);

    assertThat(typed.model().start()).containsExactly(5);
    assertThat(typed.scales()).isEmpty();
  }

  @Test
  void aTypedValueOutsideTheRangeWidensIt() {
    var capacity = new SliderValue("K", false);

    Scenario large = capacity.typed(LOGISTIC, 1e4);
    Scenario negative = capacity.typed(LOGISTIC, -1);

    assertThat(large.model().value("K")).isEqualTo(1e4);
    assertThat(capacity.scale(large)).isEqualTo(new SliderScale(new Range(5, 1e4), true));
    assertThat(capacity.scale(negative)).isEqualTo(new SliderScale(new Range(-1, 500), false));
  }
}
