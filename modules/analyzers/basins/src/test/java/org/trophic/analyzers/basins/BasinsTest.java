package org.trophic.analyzers.basins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Runner;

class BasinsTest {
  private static Result run(String model, String... pairs) {
    Options options = Options.none();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return Runner.run(new Basins(), Model.parse(model), options);
  }

  private static List<String> regimes(Table attractors) {
    return IntStream.range(0, attractors.size())
        .mapToObj(attractors.column("regime")::text)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2e8})
  void anAlleeThresholdPartsTheStartsAndSetsTheShocks(double unit) {
    String model =
        "x' = x*(x/K - 0.3)*(1 - x/K)\nparam K = %s\nstate x = %s in [0, %s]"
            .formatted(unit, unit / 2, 2 * unit);

    Table table = run(model, "grid", "100").table("attractors");

    assertThat(table.column("share").toArray()).containsExactly(0.85, 0.15);
    assertThat(table.column("extinct").text(1)).isEqualTo("x");
    assertThat(table.column("shock_x").number(0) / unit).isCloseTo(-0.7, within(1e-3));
    assertThat(table.column("shock").number(1)).isCloseTo(0.15, within(1e-3));
  }

  @Test
  void anUnstableCycleBoundsTheBasinOfAPointInsideAStableCycle() {
    String model =
        "g = -(x^2 + y^2 - 1)*(x^2 + y^2 - 4)/10\nx' = g*x - y\ny' = g*y + x\nstate x = 1 in [-3, 3]\nstate y = 1 in [-3, 3]";

    Table table = run(model, "grid", "40").table("attractors");

    assertThat(regimes(table)).containsExactly("periodic", "fixed");
    assertThat(table.column("period").number(0)).isCloseTo(2 * Math.PI, within(1e-4));
    assertThat(table.column("share").number(1)).isCloseTo(Math.PI / 36, within(0.005));
    assertThat(table.column("shock").toArray())
        .containsExactly(new double[] {1 / 6.0, 1 / 6.0}, within(1e-3));
  }

  @Test
  void twoCyclesOfOnePeriodAreNotCountedAsOne() {
    // Two separate logistic 2-cycles run either in step or out of step, with the same extremes.
    String model =
        "x(n+1) = 3.2*x*(1 - x)\ny(n+1) = 3.2*y*(1 - y)\nstate x = 0.1 in [0, 1]\nstate y = 0.1 in [0, 1]";

    assertThat(regimes(run(model, "grid", "30").table("attractors")))
        .containsExactly("periodic", "periodic");
  }

  @Test
  void twoChaoticAttractorsWithTheSameExtremesAreToldApart() {
    // Likewise with two bands each.
    String model =
        "x(n+1) = 3.62*x*(1 - x)\ny(n+1) = 3.65*y*(1 - y)\nstate x = 0.1 in [0, 1]\nstate y = 0.1 in [0, 1]";

    assertThat(regimes(run(model, "grid", "30").table("attractors")))
        .containsExactly("chaotic", "chaotic");
  }

  @Test
  void henonHasOneAttractorAndEscape() {
    String model =
        "x(n+1) = 1 - 1.4*x^2 + y\ny(n+1) = 0.3*x\nstate x = 0 in [-2, 2]\nstate y = 0 in [-1, 1]";

    Result result = run(model, "grid", "60");

    assertThat(regimes(result.table("attractors")))
        .containsExactlyInAnyOrder("chaotic", "diverged");
    assertThat(result.isComplete()).isTrue();
  }

  @Test
  void aChaoticTransientIsNoAttractor() {
    // Just past r = 4 an orbit is chaotic for some 3000 steps on average, and then escapes.
    Result result = run("x(n+1) = 4.000001*x*(1 - x)\nstate x = 0.3 in [0, 1]", "grid", "200");

    assertThat(regimes(result.table("attractors"))).containsExactly("diverged");
    assertThat(result.table("attractors").column("share").number(0)).isGreaterThan(0.99);
  }

  @Test
  void aSaddleOnACellsCentreIsNoAttractor() {
    String model = "x' = x - x^3\ny' = -y\nstate x = 1 in [-1.5, 1.5]\nstate y = 1 in [-1, 1]";

    Result result = run(model, "grid", "5");

    assertThat(result.table("attractors").column("share").toArray()).containsExactly(0.4, 0.4);
    assertThat(result.isComplete()).isFalse();
  }

  @Test
  void aStartThatHitsARepellerExactlyFoundsNoAttractorButACrashDoes() {
    // The middle cell starts at 0.5, which goes to 1 and then to 0.
    String logistic = "x(n+1) = 4*x*(1 - x)\nstate x = 0.3 in [0, 1]";
    String crashing = "x(n+1) = max(0, 4.5*x*(1 - x))\nstate x = 0.3 in [0, 1]";

    assertThat(regimes(run(logistic, "grid", "11").table("attractors"))).containsExactly("chaotic");
    assertThat(run(crashing, "grid", "11").table("attractors").column("share").toArray())
        .containsExactly(1);
  }

  @Test
  void aConservativeSystemHasNoAttractorAndSaysSo() {
    Result result =
        run(
            "x' = x*(1 - y)\ny' = y*(x - 1)\nstate x = 1 in [0, 3]\nstate y = 2 in [0, 3]",
            "grid",
            "6");

    assertThat(result.table("attractors").size()).isZero();
    assertThat(result.warnings()).extracting(Warning::code).contains("continuum");
  }

  @Test
  void aSliceOfThreeStatesFindsAShockOutOfItsPlane() {
    String model =
        "x' = -x\ny' = y*(y - 0.1)*(1 - y)\nz' = -z\nstate x = 1 in [0, 1]\nstate y = 1 in [0, 2]\nstate z = 1 in [0, 1]";

    Table table = run(model, "grid", "20", "slice", "z,y").table("attractors");

    assertThat(table.column("share").toArray()).containsExactly(0.95, 0.05);
    assertThat(table.column("shock").number(0)).isCloseTo(0.45, within(1e-3));
  }

  @Test
  void sharesAndIdsFollowAParameter() {
    String model = "x(n+1) = x + 0.5*x*(x - a)*(1 - x)\nparam a = 0.3\nstate x = 0.5 in [0, 1]";

    Table table = run(model, "grid", "100", "vary", "a=0.2:0.8:4").table("attractors");

    assertThat(table.column("id").toArray()).containsExactly(1, 2, 1, 2, 1, 2, 1, 2);
    assertThat(table.column("share").toArray())
        .containsExactly(0.8, 0.2, 0.6, 0.4, 0.4, 0.6, 0.2, 0.8);
  }

  @Test
  void aGridPastTheLimitIsRefusedWithItsSize() {
    assertThatThrownBy(() -> run("x' = -x\ny' = -y", "grid", "100000"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("10000000000 orbits");
  }
}
