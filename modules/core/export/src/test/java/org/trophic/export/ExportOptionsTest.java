package org.trophic.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ExportSettings.Size;
import org.trophic.api.model.Range;

class ExportOptionsTest {
  private static ExportSettings parse(String name, String value) {
    return ExportOptions.parse(Options.none().with(name, value));
  }

  @ParameterizedTest
  @CsvSource({
    "84x60mm,84,60",
    "84 × 60,84,60",
    "84mmx60mm,84,60",
    "8.5x6cm,85,60",
    "4x2in,101.6,50.8"
  })
  void sizesAreMillimetres(String text, double width, double height) {
    assertThat(parse("size", text).size()).contains(new Size(width, height));
  }

  @Test
  void limitsGoByNameOrByPlace() {
    assertThat(parse("limits", "r=3:4, x=−1:1e8").limits())
        .isEqualTo(Map.of("r", new Range(3, 4), "x", new Range(-1, 1e8)));
    assertThat(parse("limits", ",0:2").limits()).isEqualTo(Map.of("2", new Range(0, 2)));
  }

  @Test
  void styleOptionsAddUp() {
    Options options =
        Options.none().with("style", "gray,dark").with("font-size", "10").with("angle", "-20,45");
    assertThat(ExportOptions.parse(options).style())
        .isEqualTo(
            ExportSettings.defaults()
                .style()
                .withGrey(true)
                .withDark(true)
                .withFontSize(10)
                .seenFrom(-20, 45));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "size|84|84x60mm",
        "size|0x60mm|20 to 2000",
        "size|1e9x60mm|20 to 2000",
        "size|800x600px|84x60mm",
        "dpi|NaN|30 to 2400",
        "dpi|100000|30 to 2400",
        "limits|x=1:0|reversed",
        "limits|x=1|from:to",
        "limits|x=0:1e999|from:to",
        "axes|x|two or three",
        "style|sepia|colour, grey",
        "angle|10,100|-90 to 90"
      })
  void aBadValueNamesItselfAndTheMend(String name, String value, String fix) {
    assertThatThrownBy(() -> parse(name, value))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--" + name + " " + value + ": ")
        .hasMessageContaining(fix);
  }
}
