package org.trophic.numerics.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;

class ConservedTotalsTest {
  private static Model model(String lines) {
    return Model.parse(lines.replace(";", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | S' = -0.5*S*I + 0.05*R; I' = I*(0.5*S - 0.2); R' = 0.2*I - R/20
          1 | S' = -S*I/(S + I + R); I' = I*(S/(R + I + S) - 0.1 - 0.2); R' = 0.3*I
          1 | x' = -y*x/(2 + x) + y; y' = y*(1 - 2/(x + 2)) - y
          1 | x' = -y*x/(2 + x) + y; y' = 0.5*y*x/(1 + x/2) - y
          1 | x' = y - x/(1 + x/y); y' = x*y/(x + y) - y
          1 | x' = y - min(x, y^2); y' = min(y*y, x) - y
          1 | x' = y - if(x > 1, x, 0); y' = if(x <= 1, 0, x) - y
          1 | x' = y - (1 + sin(t))*sqrt(x); y' = x^0.5 + sin(t)*x^0.5 - y
          1 | S(n+1) = S*exp(-2*I) + 0.1*I; I(n+1) = S*(1 - exp(-I*2)) + 0.9*I
          1 | x' = y - x/exp(2*y + 1); y' = x*exp(-1 - y)*exp(-y) - y
          2 | S' = -3*S*E + C; E' = -3*S*E + 3*C; C' = 3*S*E - 3*C; P' = 2*C
          1 | x' = y - x - x*w; y' = x - y + x*w; noise w
          1 | x' = y - x; y' = x - y; every 1: x = x/2, y = y + x/2
          0 | x' = y - x - x*w; y' = x - y; noise w
          0 | x' = y - x; y' = x - y; every 1: x = x/2
          0 | x' = y - x; y' = x - y - 1e-13*y
          0 | x' = y - x; y' = x - y - 1e-40*y^2
          0 | x' = y - x - if(x > 1e30, 1, 0); y' = x - y
          0 | x' = y - x - exp(-(t - 100)^2); y' = x - y
          0 | x' = x*(1 - y); y' = y*(x - 1)
          """)
  void totalsAreCountedHoweverTheyAreWritten(int count, String lines) {
    assertThat(ConservedTotals.of(model(lines)).count()).isEqualTo(count);
  }

  @Test
  void weightsFollowAVariedYield() {
    Model closed =
        model("N' = -N*P/e + m*P/e; P' = N*P - m*P; param e = 0.5, m = 1; state N = 3, P = 1");

    ConservedTotals totals = ConservedTotals.of(closed, List.of("e"));

    double[] weights = totals.levelAt(new double[] {0.2, 1}).weights()[0];
    assertThat(weights[1] / weights[0]).isCloseTo(5, within(1e-14));
    assertThat(ConservedTotals.of(closed).findings().getFirst()).endsWith("N + 2 P = 5.");
  }

  @Test
  void aLossThatIsVariedFromZeroBreaksTheTotal() {
    Model leaky = model("x' = y - x; y' = x - y - m*y - max(k - 5, 0); param m = 0, k = 1");

    assertThat(ConservedTotals.of(leaky).count()).isEqualTo(1);
    assertThat(ConservedTotals.of(leaky, List.of("m")).count()).isZero();
    assertThat(ConservedTotals.of(leaky, List.of("k")).count()).isZero();
  }

  /** Each flux moves mass between two pools, which are counted in units of their own. */
  @Property(tries = 60, seed = "15")
  void aClosedNetworkConservesItsMassInAnyUnits(@ForAll long seed) {
    var random = new Random(seed);
    int size = 2 + random.nextInt(7);
    double[] units = random.doubles(size).map(u -> Math.pow(10, 18 * u - 9)).toArray();
    var rates = new String[size];
    Arrays.setAll(rates, i -> "x" + i + "' = 0");
    for (int flux = 0; flux < 2 * size; flux++) {
      int from = flux % size;
      int to = flux < size ? (from + 1) % size : (from + 1 + random.nextInt(size - 1)) % size;
      double constant = Math.pow(10, 8 * random.nextDouble() - 4);
      String term = "*x" + from + (flux < size ? "" : "*x" + to + "/(1 + x" + from + ")");
      rates[from] += " - " + constant * units[from] + term;
      rates[to] += " + " + constant * units[to] + term;
    }

    TotalsLevel level = ConservedTotals.of(model(String.join(";", rates))).level();

    assertThat(level.weights()).hasNumberOfRows(1);
    for (int i = 0; i < size; i++) {
      assertThat(level.weights()[0][i] * units[i] / units[level.dependent()[0]])
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void theNearestPointOfTheLevelKeepsAbsentStatesAbsent() {
    TotalsLevel level =
        ConservedTotals.of(
                model("S' = R - S*I; I' = S*I - I; R' = I - R; state S = 9, I = 1, R = 0"))
            .level();

    double[] nearest = level.nearest(new double[] {300, 0, 200});

    assertThat(nearest[1]).isZero();
    assertThat(nearest[2]).isPositive();
    assertThat(Vectors.largest(level.excess(nearest))).isLessThan(1e-13);
  }
}
