package org.trophic.engines.individuals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonDrawsTest {
  private static final int DRAWS = 200_000;

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 3, 9.99, 10, 57.3, 150, 1e6, 1e13})
  void theFirstThreeCumulantsAreTheMean(double mean) {
    var random = new SplittableRandom(1);
    double[] scaled =
        DoubleStream.generate(() -> (PoissonDraws.draw(mean, random) - mean) / Math.sqrt(mean))
            .limit(DRAWS)
            .toArray();
    double error = 4 / Math.sqrt(DRAWS);

    // Each tolerance is four standard errors, from the distribution's moments up to the sixth.
    assertThat(moment(scaled, 1)).isCloseTo(0, within(error));
    assertThat(moment(scaled, 2)).isCloseTo(1, within(error * Math.sqrt(2 + 1 / mean)));
    assertThat(moment(scaled, 3))
        .isCloseTo(
            1 / Math.sqrt(mean), within(error * Math.sqrt(15 + 25 / mean + 1 / (mean * mean))));
  }

  private static double moment(double[] values, int power) {
    return Arrays.stream(values).map(value -> Math.pow(value, power)).average().orElseThrow();
  }
}
