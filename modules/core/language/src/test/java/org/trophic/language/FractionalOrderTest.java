package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.language.print.Latex;
import org.trophic.language.print.ModelText;

class FractionalOrderTest {
  private static final String VALUES = "\nparam alpha = 0.8, r = 2\nstate N = 1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "D^alpha N = -r*N",
        "D^{alpha} N(t) = -r*N(t)",
        "D^(alpha)(N) = -r*N",
        "D^alpha_t N = -r*N",
        "D^αN = -rN",
        "D^αN(t) = -rN",
        "{}^{C}D_t^{\\alpha} N(t) = -r N(t)",
        "^CD^\\alpha N = -rN",
        "^{c}D^{\\alpha}_{0+}N(t) &= -rN",
        "{}_0^C D_t^\\alpha N\\left(t\\right) = -rN",
        "{^C}\\mathcal{D}_{*}^{\\alpha}\\left[N(t)\\right] = -rN",
        "{}^{\\mathrm{C}}_{t_0}D^{\\alpha}_{t}\\,N = -rN",
        "\\frac{d^\\alpha N}{dt^\\alpha} = -rN",
        "\\dfrac{\\mathrm{d}^{\\alpha}N(t)}{\\mathrm{d}t^{\\alpha}} = -rN",
        "\\frac{d^{\\alpha}}{dt^{\\alpha}}N = -rN",
        "d^alpha N/dt^alpha = -r*N",
        "\\begin{equation}\n\\left\\{\\begin{aligned}\n& {}^{C}D^{\\alpha} N = -rN, \\\\\n\\end{aligned}\\right.\\tag{2}\n\\end{equation}"
      })
  void theWaysThatPapersWriteItMeanTheSame(String equation) {
    for (String text : List.of(equation + VALUES, VALUES + "\n" + equation)) {
      Model model = Model.parse(text);

      assertThat(model.features()).containsExactly(Feature.FRACTIONAL_ORDER);
      assertThat(Orders.of(model).at(model)).containsExactly(0.8);
      assertThat(model.evaluator(model.equations()).at(model.inputs(new double[] {3}, 0)))
          .containsExactly(-6);
    }
  }

  @Test
  void eachStateHasItsOwnOrderAndKeepsItInPrint() {
    Model model =
        Model.parse(
            "D^q_1 x = y; D^{1 - e} y = z\nz' = w\nD^.25 w = 1\nparam q_1 = 0.5, e = 0.125");
    Model printed = Model.parse(ModelText.of(model));

    assertThat(Orders.of(model).at(model)).containsExactly(0.5, 0.875, 1, 0.25);
    assertThat(Orders.of(printed).at(printed)).containsExactly(0.5, 0.875, 1, 0.25);
    assertThat(Orders.ofOrderOne(model).features()).isEmpty();
  }

  @Test
  void itsLatexReadsBack() {
    Model model = Model.parse(Latex.equations(Model.parse("D^alpha N = -r*N" + VALUES)) + VALUES);

    assertThat(Orders.of(model).at(model)).containsExactly(0.8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D^1.5 x = -x|the order 1.5 is outside (0, 1]",
        "D^0 x = -x|outside (0, 1]",
        "D^-0.5 x = -x|outside (0, 1]",
        "D^x x = -x|is not constant",
        "D^q x = -x|is not declared",
        "D^0.5 x = -x(t - 1)|combined with delays",
        "D^0.5 x = -x + w\\nnoise w|combined with noise",
        "D^0.5 x = -x\\nevery 1: x = 1|combined with events",
        "D^0.5 x = -x\\nrate 1: x = 1|combined with event rates",
        "D^0.5 u = laplacian(u)\\nspace x in [0, 1]|combined with space",
        "^{RL}D^{0.5} x = -x|not Caputo's",
        "{}^{ABC}_0D^{0.5}_t x = -x|not Caputo's",
        "D_{1}^{0.5} x = -x|does not start at t = 0",
        "D^0.5 x = -x\\ny(n+1) = y|mixes a map"
      })
  void whatHasNoMeaningIsRefusedWithItsLine(String text, String cause) {
    assertThatThrownBy(() -> Model.parse(text.replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageMatching("(?s)model:\\d:.*");
  }

  @Property(tries = 300, seed = "23")
  void anyLeftSideIsReadOrRefused(@ForAll @Size(max = 12) List<@IntRange(max = 17) Integer> picks) {
    String[] pieces = {
      "D", "^", "_", "{", "}", "q", " ", "x", "(", ")", "t", "C", "\\frac", "d", "/", "0.5", "D^",
      "{}"
    };
    String left = picks.stream().map(k -> pieces[k]).collect(Collectors.joining());
    for (String text : List.of(left + " = 1", "D^" + left + " x = 1")) {
      try {
        assertThat(Model.parse(text + "\nparam q = 0.5").states()).hasSize(1);
      } catch (InputException error) {
        assertThat(error.place()).isPresent();
      }
    }
  }
}
