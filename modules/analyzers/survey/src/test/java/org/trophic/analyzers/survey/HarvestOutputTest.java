package org.trophic.analyzers.survey;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.model.Model;

class HarvestOutputTest {
  @ParameterizedTest
  @CsvSource({
    "catch = h*x, catch",
    "landed = h*x, landed",
    "Y = E*y, Y",
    "deaths = h*x, ''",
    "biomass = x + y, ''",
    "yield = b*x*y, ''"
  })
  void aHarvestIsCalledOneAndLeavesTheSystem(String output, String expected) {
    Model model =
        Model.parse(
            """
            x' = x*(1 - x) - b*x*y - h*x
            y' = b*x*y - E*y
            param b = 2, h = 0.1, E = 0.3
            state x = 1, y = 1
            """
                + "output "
                + output);

    assertThat(HarvestOutput.of(model).orElse("")).isEqualTo(expected);
  }
}
