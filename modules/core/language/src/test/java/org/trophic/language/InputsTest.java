package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.internal.Inputs;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.language.print.ModelText;

class InputsTest {
  private static final String FISHERY =
      "B(t+1) = B + r*B - %s\ninput C\nparam r = 0.5, K = 8\nstate B = K/2\n";

  private static Model driven(Model model) {
    return ((Inputs.Source) model).driven(Map.of("C", Expr.TIME));
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "C(t)", "C_t", "C[t]"})
  void anInputIsAVariableUntilItHasItsSeries(String written) {
    Model model = Model.parse(FISHERY.formatted(written));

    assertThat(model.features()).containsExactly(Feature.INPUTS);
    assertThat(model.evaluator(model.equations()).at(model.inputs(model.start(), 0))[0]).isNaN();
    assertThat(driven(model)).isNotEqualTo(model);
    // From 4, the stock grows by half and loses 0, 1 and 2.
    assertThat(driven(model).orbit().limit(4).map(state -> state[0]))
        .containsExactly(4.0, 6.0, 8.0, 10.0);
  }

  @Test
  void aPrintedModelKeepsItsInputs() {
    Model again = Model.parse(ModelText.of(Model.parse(FISHERY.formatted("C"))));

    assertThat(Inputs.of(again)).containsExactly("C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "x(n+1) = x - C(n-1); input C @ an input at another time",
        "x' = C(t - 2*a); input C; param a = 1 @ an input at another time",
        "x' = -C; input C = 3 @ List only the names",
        "x' = -x(t - C); input C @ delay",
        "x' = -C; input C; state x = C @ C",
        "x' = -C; input C; condition high = C > 1 @ depends on a state, a noise or time"
      })
  void anInputHasOnlyItsPresentValue(String lines, String message) {
    assertThatThrownBy(() -> Model.parse(lines.replace("; ", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void inputIsStillAnOrdinaryName() {
    assertThat(Model.parse("x' = -x +\n  input\ninput = 2*a\nparam a = 1").features()).isEmpty();
  }

  @Test
  void aStartFollowsItsTextUntilItIsSet() {
    Model model = Model.parse(FISHERY.formatted("C")).with("K", 20);

    assertThat(WrittenStarts.of(model).getFirst().derivative(Expr.variable("K")).is(0.5)).isTrue();
    assertThat(WrittenStarts.of(model.withStart("B", 3))).containsExactly(Expr.constant(3));
  }
}
