package org.trophic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.model.Model;

class WordsTest {
  @Test
  void aLargeCommunityIsNamedByTheSpeciesThatArePresent() {
    Model model = Model.parse("index i in 1..8\nx[i]' = -x[i]");

    assertThat(Words.state(model, new double[] {0, 0, 0, 0, 0, 0, 2, 0.5}))
        .isEqualTo("x_7 = 2, x_8 = 0.5, the others 0");
    assertThat(Words.state(model, new double[] {1, 2, 3, 4, 0, 6, 7, 8}))
        .endsWith("x_5 = 0, x_6 = 6, …");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x | x",
        "x y | x and y",
        "x y z | x, y and z",
        "a b c d e f g h | a, b, c, d, e, f and 2 more"
      })
  void namesAreListedAsInASentence(String names, String listed) {
    assertThat(Words.names(List.of(names.split(" ")))).isEqualTo(listed);
  }
}
