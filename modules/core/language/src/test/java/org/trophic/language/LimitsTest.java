package org.trophic.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.language.print.Latex;
import org.trophic.language.print.ModelText;
import org.trophic.text.InputLimits;

class LimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(joining("\n", "\n", "\n"));
  }

  private static void refused(String text, String phrase) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> Model.parse(text))
        .withMessageContainingAll("limit", phrase)
        .satisfies(error -> assertThat(error.getMessage()).hasSizeLessThan(600));
  }

  @Test
  void eachLimitIsRefusedWithAShortMessage() {
    refused("x' = x" + " ".repeat(InputLimits.CHARACTERS), "characters");
    refused("x' = " + "(".repeat(5_000) + "x" + ")".repeat(5_000), "nested");
    refused("x' = " + "-".repeat(5_000) + "x", "nested");
    refused("x' = " + "x^".repeat(5_000) + "x", "nested");
    refused("x' = " + "| ".repeat(5_000) + "x", "nested");
    refused(lines(InputLimits.STATES + 1, i -> "x" + i + "' = 1"), "states");
    refused("x(n+1) = x(n-1e300)", "steps");
    refused(lines(3, i -> "x" + i + "(n+1) = x" + i + "(n-1000)"), "with its lags");
    refused(
        "x' = f40(x)\nf0(u) = sin(u)"
            + lines(40, i -> "f%d(u) = f%d(f%d(u))".formatted(i, i - 1, i - 1)),
        "operations");
  }

  @Test
  void deepestNestingIsReadAndWritten() {
    int depth = InputLimits.NESTING;
    Model model = Model.parse("x' = " + "1 + x*sin(".repeat(depth) + "x" + ")".repeat(depth));

    assertThat(Model.parse(ModelText.of(model)).equations()).isEqualTo(model.equations());
    assertThat(Latex.equations(model)).contains("\\sin");
  }

  @Test
  void longSumsAndLongChainsOfTermsNeedNoStack() {
    Model model =
        Model.parse(
            "x' = u5000"
                + " + x".repeat(5_000)
                + lines(5_000, i -> "u" + i + " = u" + (i - 1) + " + 1")
                + "u0 = x\nstate x = 1");

    assertThat(model.evaluator(model.equations()).at(1, 0)).containsExactly(10_001);
    assertThat(Model.parse(ModelText.of(model)).equations()).isEqualTo(model.equations());
  }
}
