package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Warning;
import org.trophic.language.print.ModelText;

class DisplaysTest {
  static Stream<Arguments> displays() throws IOException {
    try (var file = DisplaysTest.class.getResourceAsStream("displays.txt")) {
      return Stream.of(
          new String(file.readAllBytes(), StandardCharsets.UTF_8).strip().split("\n\n"))
          .skip(1)
          .map(each -> each.split("\n---\n"))
          .map(parts -> Arguments.of(parts[0], parts[1], parts.length > 2 ? parts[2] : ""))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("displays")
  void aDisplayMeansWhatItShows(String display, String plain, String warning) {
    var values = new HashMap<String, String>();
    DraftModel draft = DraftModel.of("plain", plain).orElseThrow();
    for (DraftModel.Split split : draft.splits()) {
      draft = draft.withSplit(split.word(), false);
    }
    Stream.concat(draft.parameters().stream(), draft.states().stream())
        .forEach(name -> values.put(name, Double.toString(0.23 + 0.17 * values.size())));
    String declarations = draft.completed(values).substring(plain.length());
    Model expected = Model.parse(plain + declarations);
    Model model = Model.parse(display + declarations);
    assertThat(model.kind()).isEqualTo(expected.kind());
    assertThat(model.states()).isEqualTo(expected.states());
    assertThat(model.noises()).isEqualTo(expected.noises());
    assertThat(rates(model)).containsExactly(rates(expected), within(1e-14));
    assertThat(
            model.warnings().stream()
                .map(Warning::code)
                .distinct()
                .collect(Collectors.joining(" ")))
        .isEqualTo(warning);
    assertThat(rates(Model.parse(ModelText.of(model))))
        .containsExactly(rates(expected), within(1e-14));
  }

  private static double[] rates(Model model) {
    double[] inputs = model.inputs(model.start(), 0.7);
    Arrays.setAll(inputs, i -> inputs[i] + 0.011 * (i + 1));
    return model.evaluator(model.equations()).at(inputs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "where $a = 1$, $b = 2$ and $c = 3$.\nx(0) = 0.5",
        "(a, b, c) = (1, 2, 3)\nwith initial condition $x(0) = 0.5 > 0$.",
        "where $a = 1$,\n$b = 2$ and\n$c = 3$, and $x_0 = 0.5$.",
        "\\text{with the parameters } (a, b) = (1, 2) \\text{ and } c = 3, \\quad x(0) = \\frac{a}{b}",
        "a = 1 and b = 2 and c = 3\nstate x in [0, 1]\nx(0) = 0.5",
      })
  void aSentenceDeclaresParametersAndStarts(String sentence) {
    Model model = Model.parse("x' = a + b*x - c*x^2\n" + sentence);
    assertThat(model.parameters()).extracting(Variable::name).containsExactly("a", "b", "c");
    assertThat(model.values()).containsExactly(1, 2, 3);
    assertThat(model.start()).containsExactly(0.5);
  }

  @Test
  void aStartFollowsItsParametersUntilItIsSet() {
    Model model =
        Model.parse("B(n+1) = B(n-1) + K\nparam K = 4\nstate B = 2/K in [0, 9] \"stock\"");
    assertThat(model.start()).containsExactly(0.5, 0.5);
    assertThat(model.with("K", 8).start()).containsExactly(0.25, 0.25);
    assertThat(model.withStart("B", 3).with("K", 8).start()).containsExactly(3, 3);
    assertThat(model.with("K", 0).warnings())
        .extracting(Warning::code)
        .containsExactly("start-undefined");
    assertThat(Model.parse(ModelText.of(model.with("K", 8))).start()).containsExactly(0.25, 0.25);
  }

  @Test
  void whatWasValidKeepsItsMeaning() {
    Model model =
        Model.parse(
            "x' = αab + dx + x_t\ndx = v*dt\nx_t = 3\nab = 7, k = 1\nparam α = 2, a = 1, b = 1, v = 5, dt = 0.1");
    assertThat(model.parameters()).hasSize(5);
    assertThat(model.evaluator(model.equations()).at(model.inputs(model.start(), 0)))
        .containsExactly(17.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "ẋ = abx; a = 1; b = 1; ab = 1 | Write ab*x or a*b*x",
        "ẋ = a/bx; a = 1; b = 1 | has two readings",
        "Nt+1 = Nt er(1−Nt/K) | The exponent of e seems to have been lost",
        "ẋ = x e−x | The exponent of e seems to have been lost",
        "\\dot x = a, where $a = 0.5 \\mathrm{d}^{-1}$ and $d = 1$ | cannot have a unit",
        "\\dot x = a, where $a = 0.1$–$0.5$ | a range of values",
        "\\frac{dx}{d\\tau} = 1, \\frac{dy}{dt} = 1 | two times",
        "\\dot x = x\\xi(t) | noise xi",
        "x' = bx; b = 1 | Write b*x for the product",
        "dx dt = x(1 − x K) | the bar of this fraction was lost",
        "xn+1 = xn−1 | has two readings",
        "x_t = x_{t-1} + x | has two readings",
        "x(k+1) = x(k); k = 1 | has two readings",
        "dx = x + x dt + dB | exactly one differential",
        "dx = dt + x dt dB | exactly one differential",
        "\\dot x = -x([t]) | arguments [t]",
        "\\dot x = xq(x) | Define the function, as in q(u)",
        "\\dot x = \\frac{dy}{dt}; \\dot y = d; d = 1 | A rate cannot stand on the right",
        "\\dot x = 1; (a, b) = (1, 2, 3) | lists of equal length",
        "\\dot x = 1, \\quad t \\neq nT | as an event",
        "x' = 1; x(0) = 1; x(0) = 2 | two start values",
        "x' = 1; y' = 1; x(0) = y | a start value cannot depend on",
        "x' = θ; θ = 1; ϑ = 2 | θ and ϑ are two shapes of one letter",
        "\\dot x = rx - aE + k\\varepsilon_t | param r = 1, a = 1, E = 1, k = 1; and a line: noise epsilon",
        "x' = growth*x*(1 - x/capacity) - attack*x | param growth = 1, capacity = 1, attack = 1",
      })
  void aRefusalNamesItsCause(String text, String says) {
    assertThatThrownBy(() -> Model.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(says);
  }

  @Test
  void twoShapesOfOneLetterGetAWarning() {
    assertThat(
            Model.parse("\\dot x = \\theta - \\vartheta x\nparam theta = 1\nstate x = 1")
                .warnings())
        .extracting(Warning::code)
        .containsExactly("greek-variants");
  }
}
