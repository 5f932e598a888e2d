package org.trophic.transforms.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;

class NotationsTest {
  private static final Model PASTED =
      Model.parse(
              "# From a paper\n\\dot{x} = α x(1 − x) + ξ\nnoise ξ\nparam α = 1 \"50% \\bad\"\nstate x = 0.5")
          .with("α", 2);

  @Test
  void modelTextIsPlainAndHasThePresentValues() {
    assertThat(new AsModelText().derive(PASTED, Optional.empty()))
        .startsWith("# From a paper\nx' = alpha*x*(1 - x) + xi\n\nnoise xi\nparam alpha = 2 ");
  }

  @Test
  void latexHasTheEquationsAndAnEscapedTable() {
    assertThat(new AsLatex().derive(PASTED, Optional.empty()))
        .contains(
            "\\frac{dx}{dt} &= \\alpha\\,x \\left(1 - x\\right) + \\xi",
            "where $\\xi$ is a white noise.",
            "$\\alpha$ & $2$ & 50\\% $\\backslash$bad \\\\");
  }
}
