package org.trophic.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
  @Property(seed = "16", tries = 300)
  void exactTextReadsBackAsTheSameNumber(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    Assume.that(Double.isFinite(value));

    for (NumberText style : List.of(NumberText.BRIEF, NumberText.WIDE, NumberText.PLAIN)) {
      assertThat(Double.parseDouble(style.exact(value))).isEqualTo(value + 0.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1200, 1200",
    "0.00012345, 0.000123",
    "1.2e-5, 1.2e-5",
    "9999999, 1e7",
    "-2.5e30, -2.5e30",
    "NaN, undefined",
    "-Infinity, -Inf"
  })
  void onlyNumbersFarFromOneGetAnExponent(double value, String text) {
    assertThat(NumberText.BRIEF.rounded(value, 3)).isEqualTo(text);
  }
}
