package org.trophic.workbench.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;

class ValuesTest {

  private static final Model MODEL = Model.parse("x' = a - b*x\nparam a = 1, b = 2\nstate x = 3");

  @Test
  void theDifferenceOfTwoModelsTurnsTheFirstIntoTheSecond() {
    Model moved = MODEL.with("b", 5).withStart("x", 7);

    Values difference = Values.between(MODEL, moved);

    assertThat(difference).isEqualTo(new Values(Map.of("b", 5.0), Map.of("x", 7.0)));
    assertThat(difference.appliedTo(MODEL)).isEqualTo(moved);
  }

  @Test
  void valuesOfNamesThatTheModelLacksAreSetAside() {
    var values = new Values(Map.of("a", 4.0, "c", 9.0), Map.of("y", 1.0));

    assertThat(values.appliedTo(MODEL)).isEqualTo(MODEL.with("a", 4));
    assertThat(values.lackingIn(MODEL)).isEqualTo(new Values(Map.of("c", 9.0), Map.of("y", 1.0)));
  }

  @Test
  void aChangedValueKeepsTheSpellingInTheProjectFile() {
    var written = new Values(Map.of("α", 1.0), Map.of());

    assertThat(new Values(Map.of("alpha", 2.0), Map.of()).over(written).set())
        .isEqualTo(Map.of("α", 2.0));
  }
}
