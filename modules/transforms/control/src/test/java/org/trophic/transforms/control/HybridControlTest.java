package org.trophic.transforms.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;

class HybridControlTest {
  @Test
  void wholeMapIsBlendedEvenWhereItUsesNewValues() {
    Model map = Model.parse("x(n+1) = 2*u\nu = y(n+1)\ny(n+1) = x + 7\nstate x = 1, y = 4");

    Model blend =
        Model.parse(new HybridControl().derive(map, Optional.empty())).with("theta", 0.25);

    // The map sends (1, 4) to (16, 8).
    assertThat(blend.evaluator(blend.equations()).at(blend.inputs(blend.start(), 0)))
        .containsExactly(4.75, 5);
  }

  @Test
  void flowIsRefused() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> new HybridControl().derive(Model.parse("x' = x"), Optional.empty()))
        .withMessageContaining("Derive a map first");
  }
}
