package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;

class CorrectionsTest {
  private static InputException refusal(String text) {
    return catchThrowableOfType(InputException.class, () -> Model.parse(text));
  }

  private static String fixed(String text) {
    var edited = new StringBuilder(text);
    refusal(text).each().reversed().stream()
        .flatMap(error -> error.fix().stream())
        .forEach(fix -> edited.replace(fix.start(), fix.end(), fix.replacement()));
    return edited.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "dxdt = g*x | x' = g*x",
        "dxdt = g.*x.^2./(1 + x); % growth | x' = g*x^2/(1 + x) # growth",
        "dN <- g * N * (1 - N/K.max) | N' = g * N * (1 - N/K_max)",
        "dx_dt = np.exp(-x) + math.pi*np.maximum(x, g) | x' = exp(-x) + pi*max(x, g)",
        "dxdt(1) = g*x(2)¶dxdt(2) = -x(1) | x1' = g*x2¶x2' = -x1",
        "x'[t] == g x[t] Exp[-x[t]]¶x[0] == 1 | x' = g x exp(-x)¶x(0) = 1",
        "{x'[t] == g y[t], y'[t] == -x[t]} | x' = g y, y' = -x",
        "x[n + 1] == g x[n] | x(n+1) = g x[n]",
        "function dxdt = f(t, x)¶% the rate¶dxdt = g*x;¶end | # function dxdt = f(t, x)¶# the rate¶x' = g*x¶# end",
        "x' = y¶dydt = -x | x' = y¶y' = -x",
        "x' = gx | x' = g*x",
        "x' = sin x + g | x' = sin(x) + g",
        "x' = 0,5*x | x' = 0.5*x",
        "x' = a¶par a = 1 | x' = a¶param a = 1",
        "x' = a*b¶param a = 1 b = 2 | x' = a*b¶param a = 1, b = 2",
        "x' = g; state x = 1 | x' = g; ¶state x = 1",
      })
  void theOfferedFixGivesAModel(String wrong, String right) {
    String values = "\nparam g = 0.4, K_max = 2";
    String text = fixed(wrong.replace('¶', '\n') + values);
    assertThat(text).isEqualTo(right.replace('¶', '\n') + values);
    assertThat(Model.parse(text).states()).isNotEmpty();
  }

  @Test
  void oneRunReportsEachErrorOnce() {
    InputException all =
        refusal("x' = r*x*(1 - y\ny' = a*x + * y\nz' = b*z + x ? 1\nw' = c*w*x*z\nparam k = ");
    assertThat(all.each())
        .extracting(error -> error.place().orElseThrow().line())
        .containsExactly(1, 2, 2, 3, 5);
    assertThat(all).hasMessageContaining("param a = 1, c = 1");
  }

  @Test
  void aConstantThatIsVariedIsToldToBeAParameter() {
    assertThatThrownBy(() -> Model.parse("x' = g*x\ng = 0.4").with("g", 1))
        .hasMessageContaining("write: param g = 0.4");
  }

  @Test
  void aDraftListsWhatAPastedDisplayLacks() {
    String display = "\\dot{x} = rx - \\frac{a_1xy}{n + x} \\\\ \\dot{y} = -my + Kx";
    DraftModel draft = DraftModel.of("pasted", display).orElseThrow();
    assertThat(draft.parameters()).containsExactly("r", "a_1", "m", "K", "n");
    assertThat(draft.states()).containsExactly("x", "y");
    assertThat(draft.splits())
        .contains(new DraftModel.Split("a_1xy", List.of("a_1", "x", "y"), true));
    assertThat(draft.withSplit("Kx", false).parameters())
        .containsExactly("r", "a_1", "m", "Kx", "n");
    assertThat(
            draft.completed(Map.of("r", "1", "a_1", "1/2", "m", "2", "K", "3", "n", "4", "x", "K")))
        .isEqualTo(display + "\nparam r = 1, a_1 = 1/2, m = 2, K = 3, n = 4\nstate x = K\n");
    assertThatThrownBy(() -> draft.completed(Map.of("r", "1"))).hasMessageContaining("a_1");
  }

  @Test
  void aDraftSetsTouchingLettersApartOnAPlainLine() {
    DraftModel draft = DraftModel.of("typed", "x' = bx - capacity*bx^2").orElseThrow();
    assertThat(draft.completed(Map.of("b", "2", "capacity", "3")))
        .isEqualTo("x' = b x - capacity*b x^2\nparam b = 2, capacity = 3\n");
    assertThat(DraftModel.of("open", "\\dot x = xq(x)")).isEmpty();
  }
}
