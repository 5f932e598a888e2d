package org.trophic.transforms.noise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;

class AddedNoiseTest {
  private static double[] amplitudes(AddedNoise transform, String text) {
    Model original = Model.parse(text + "\nparam sigma = 3\nstate x = 4, y = -1");
    Model noisy = Model.parse(transform.derive(original, Optional.empty())).with("sigma_", 0.5);

    assertThat(noisy.withoutNoise(noisy.equations())).isEqualTo(original.equations());
    assertThat(noisy.events()).isEqualTo(original.events());
    List<Expr> draws = noisy.noises().stream().map(Expr::variable).toList();
    return noisy
        .evaluator(Graphs.jacobian(noisy.equations(), draws))
        .at(noisy.inputs(noisy.start(), 0));
  }

  @Test
  void eachStateGetsItsOwnDrawTimesOneItselfOrItsRoot() {
    for (String text :
        List.of("x(n+1) = sigma*y(n+1)\ny(n+1) = x - y", "x' = y\ny' = -x\nevery 1: x = 0")) {
      assertThat(amplitudes(new AddedNoise.Additive(), text)).containsExactly(0.5, 0, 0, 0.5);
      assertThat(amplitudes(new AddedNoise.Environmental(), text)).containsExactly(2, 0, 0, -0.5);
      assertThat(amplitudes(new AddedNoise.Demographic(), text)).containsExactly(1, 0, 0, 0);
    }
  }
}
