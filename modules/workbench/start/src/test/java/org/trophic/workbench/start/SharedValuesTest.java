package org.trophic.workbench.start;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;

class SharedValuesTest {

  private static final Model FLOW = Model.parse("x' = a - b*x\nparam a = 1, b = 2\nstate x = 3");
  private static final Model EULER =
      Model.parse("x(n+1) = x + h*(a - b*x)\nparam a = 1, b = 2, h = 0.1\nstate x = 3");

  private static final SharedValues ALL = SharedValues.between(FLOW, EULER);

  @Test
  void aDerivedModelTakesOnlyTheValuesThatMovedInItsSource() {
    Model own = EULER.with("a", 9).with("h", 0.5);

    Model carried = ALL.carried(FLOW, FLOW.with("b", 4).withStart("x", 5), own);

    assertThat(carried).isEqualTo(own.with("b", 4).withStart("x", 5));
  }

  @Test
  void atFirstItTakesEveryValueThatItHasANameFor() {
    assertThat(ALL.carried(null, EULER.with("h", 7).with("b", 4), FLOW.with("a", 9)))
        .isEqualTo(FLOW.with("b", 4));
  }

  @Test
  void aRescaledModelTakesNoValueByNameAndIsDerivedFromThePresentOnes() {
    Model scaled = Model.parse("x' = a - x\nparam a = 1\nstate x = 3");
    Model moved = FLOW.with("a", 5).withStart("x", 7);
    SharedValues shared = SharedValues.between(FLOW, scaled);

    assertThat(shared.carried(FLOW, moved, scaled)).isEqualTo(scaled);
    assertThat(shared.toDerive(FLOW, moved)).isEqualTo(moved);
  }

  @Test
  void countsTakeTheParametersButNotTheStarts() {
    Model counts =
        Model.parse(
            "rate V*a: x = x + 1\nrate b*x: x = x - 1\nparam a = 1, b = 2, V = 1\nstate x = 3*V");
    Model moved = FLOW.with("a", 5).withStart("x", 7.5);
    SharedValues shared = SharedValues.between(FLOW, counts);

    assertThat(shared.carried(FLOW, moved, counts)).isEqualTo(counts.with("a", 5));
    assertThat(shared.toDerive(FLOW, moved)).isEqualTo(FLOW.withStart("x", 7.5));
  }
}
