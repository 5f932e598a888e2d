package org.trophic.workbench.start;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;

class LinkTest {

  private static final Model FLOW = Model.parse("x' = a - b*x\nparam a = 1, b = 2\nstate x = 3");
  private static final Model EULER =
      Model.parse("x(n+1) = x + h*(a - b*x)\nparam a = 1, b = 2, h = 0.1\nstate x = 3");

  @Test
  void aDerivedModelTakesOnlyTheValuesThatMovedInItsSource() {
    Model own = EULER.with("a", 9).with("h", 0.5);

    Model carried = Link.carried(FLOW, FLOW.with("b", 4).withStart("x", 5), own);

    assertThat(carried).isEqualTo(own.with("b", 4).withStart("x", 5));
  }

  @Test
  void atFirstItTakesEveryValueThatItHasANameFor() {
    assertThat(Link.carried(null, EULER.with("h", 7).with("b", 4), FLOW.with("a", 9)))
        .isEqualTo(FLOW.with("b", 4));
  }
}
