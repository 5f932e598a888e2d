package org.trophic.views.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;

class TypesettingTest {
  @ParameterizedTest
  @CsvSource({
    "lambda1,λ_1",
    "N_max,N_max",
    "x_alpha,x_α",
    "re2,re_2",
    "x(n-1),x(n−1)",
    "betas,betas"
  })
  void namesBecomeSymbols(String name, String expected) {
    assertThat(Symbols.symbol(name)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"mu = -1e-5,μ = −1e-5", "run2 isn't period-2,run2 isn't period-2", "<html>&,<html>&"})
  void phrasesKeepTheirWords(String phrase, String expected) {
    assertThat(Symbols.phrase(phrase)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|1|false|[0.0, 0.2, 0.4, 0.6, 0.8, 1.0]|x",
        "0|3e8|false|[0, 1, 2, 3]|x / 10^8",
        "-1e-30|1e-30|false|[−1.0, −0.5, 0.0, 0.5, 1.0]|x / 10^−30",
        "0.4999999995|0.5000000005|false|[−4, −2, 0, 2, 4]|(x − 0.5) / 10^−10",
        "0.01|100|true|[0.01, 0.1, 1, 10, 100]|x",
        "1e-30|1e10|true|[10^−30, 10^−20, 10^−10, 10^0, 10^10]|x",
        "1.5|30|true|[2, 5, 10, 20]|x"
      })
  void ticksAreRoundAtAnyMagnitude(
      double from, double to, boolean log, String labels, String title) {
    Ticks ticks = Ticks.of(new Range(from, to), log, 5);

    assertThat(ticks.major().stream().map(Ticks.Tick::label).toList()).hasToString(labels);
    assertThat(ticks.title(Axis.of(Axis.Role.STATE, "x", ""), 1, 100)).hasToString(title);
  }

  @Property(tries = 500, seed = "3", edgeCases = EdgeCasesMode.NONE)
  void aLabelReadInTheUnitsOfTheTitleIsItsValue(
      @ForAll @IntRange(min = -9999, max = 9999) int digits,
      @ForAll @IntRange(min = -200, max = 200) int power,
      @ForAll @IntRange(min = 1, max = 999) int width,
      @ForAll @IntRange(min = -9, max = 3) int narrowness) {
    double from = digits * Math.pow(10, power);
    var range = new Range(from, from + width * Math.pow(10, power + narrowness));
    Ticks ticks = Ticks.of(range, false, 6);

    assertThat(ticks.major()).hasSizeBetween(2, 8);
    for (Ticks.Tick tick : ticks.major()) {
      double shown = Double.parseDouble(tick.label().toString().replace('−', '-'));
      double meant = ticks.offset().doubleValue() + shown * Math.pow(10, ticks.exponent());
      // The sum above rounds a few times.
      assertThat(meant).isCloseTo(tick.value(), within(4 * Math.ulp(tick.value())));
      assertThat(tick.label().toString().length()).isLessThan(12);
    }
  }
}
