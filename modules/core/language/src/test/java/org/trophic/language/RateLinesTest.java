package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.InputException;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.print.ModelText;

class RateLinesTest {
  private static final String PREDATION =
      "rate 0.5*P: P = P - 1\nrate (1 - N/K)*N: N = 1 + N\nrate b*N*P: N = N - 1, P = P + 2\nparam b = 0.01, K = 100\nstate N = 20, P = 10";

  private static double[] rates(Model model) {
    return model.evaluator(model.equations()).at(model.inputs(model.start(), 0));
  }

  @Test
  void theEquationsAreTheMeanFieldInTheOrderOfTheStateLines() {
    Model model = Model.parse(PREDATION);

    assertThat(model.features()).containsExactly(Feature.RATES);
    assertThat(model.states()).extracting(Variable::name).containsExactly("N", "P");
    assertThat(rates(model)).containsExactly(16 - 2, -5 + 4);
    assertThat(Rates.meanField(model).features()).isEmpty();
    assertThat(rates(Rates.meanField(model.with("b", 0)))).containsExactly(16, -5);
  }

  @Test
  void aStateWithAnEquationIsNoCountAndAllSurvivesPrinting() {
    Model model =
        Model.parse(
            ModelText.of(Model.parse("x' = x\nrate 2: x = x/4, C = C + 1\nstate x = 0.5, C = 0")));

    assertThat(Rates.of(model).counts().keySet()).containsExactly(1);
    assertThat(rates(model)).containsExactly(0.5 - 0.75, 2);
  }

  @Test
  void aParameterMayStillBeCalledRate() {
    assertThat(
            rates(
                Model.parse("x' = 3*\n  rate\nrate dy/dt = 1\nparam rate = 2\nstate x = 1, y = 1")))
        .containsExactly(6, 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rate N: N = N + 1\\nstate N = 2.5|:2:7: N counts individuals",
        "rate N: N = N + 1\\nstate N = -1|cannot start at -1",
        "rate N N = N + 1|needs a colon",
        "rate 1:|changes no state",
        "rate b: N = N + 1|is not declared",
        "rate 1: k = k + 1\\nx' = k\\nparam k = 1|is not a state",
        "x(n+1) = x\\nrate 1: x = 0|a map cannot have events",
        "rate N(t - 1): N = N + 1|combined with delays",
        "x' = w\\nnoise w\\nrate 1: x = 0|combined with white noise",
        "rate 1: N = N + 1\\nwhen N > 5: N = 0|combined with \"when\"",
        "u' = laplacian(u)\\nspace x in [0, 1]\\nrate 1: u = 0|combined with space"
      })
  void whatHasNoMeaningIsRefusedWithItsLine(String text, String cause) {
    assertThatThrownBy(() -> Model.parse(text.replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageMatching("(?s)model:\\d:.*");
  }
}
