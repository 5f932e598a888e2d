package org.trophic.analyzers.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

class HarvestTest {
  private static Result run(String model, String... pairs) {
    Options options = Options.none();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return Runner.run(new Harvest(), Model.parse(model), options);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3e8})
  void schaeferHasItsTextbookPoints(double capacity) {
    String model =
        "x' = 0.7*x*(1 - x/K) - catch\noutput catch = E*x\nparam K = %s, E = 0.2\nstate x = %s in [0, %s]"
            .formatted(capacity, capacity / 2, 1.5 * capacity);

    Result result = run(model, "vary", "E=0:1:24", "price", "" + 2 / capacity, "cost", "0.5");

    Table optimum = result.table("optimum");
    assertThat(optimum.variable("E").number(0)).isCloseTo(0.35, within(1e-7));
    assertThat(optimum.column("yield").number(0) / capacity).isCloseTo(0.175, within(1e-12));
    assertThat(optimum.column("collapse").number(0)).isCloseTo(0.7, within(1e-6));
    assertThat(result.table("thresholds").column("type").words()).containsExactly("branch-point");
    // Open access is at r (1 - c/(p K)), and the economic optimum at half of that.
    assertThat(result.table("economics").variable("E").toArray())
        .containsExactly(new double[] {0.2625, 0.525}, within(1e-6));
  }

  @Test
  void aQuotaIsLargestOnTheEdgeOfCollapse() {
    Result result =
        run(
            "x' = x*(1 - x) - h*x/(x + 1e-9)\noutput catch = h*x/(x + 1e-9)\nparam h = 0.1\nstate x = 0.9 in [0, 1.2]",
            "vary",
            "h=0.01:0.4:20");

    assertThat(result.table("optimum").column("yield").number(0)).isCloseTo(0.25, within(1e-7));
    assertThat(result.table("optimum").column("margin").number(0)).isLessThan(1e-5);
    assertThat(result.table("thresholds").column("type").words()).containsExactly("fold");
  }

  @Test
  void aChaoticStockYieldsItsLongRunMeanAndIsCalmedByHarvest() {
    // In Ricker's map the mean stock is r - E on any attractor, and the flip is at r - E = 2.
    Result result =
        run(
            "x(n+1) = x*exp(5 - E - x)\noutput catch = E*x\nparam E = 1\nstate x = 1 in [0, 8]",
            "vary",
            "E=1.6:5.6:30");

    Table optimum = result.table("optimum");
    assertThat(optimum.variable("E").number(0)).isCloseTo(2.5, within(1e-3));
    assertThat(optimum.column("yield").number(0)).isCloseTo(6.25, within(1e-6));
    assertThat(optimum.column("regime").text(0)).isEqualTo("periodic");
    assertThat(result.table("thresholds").variable("E").toArray())
        .containsExactly(new double[] {3, 5}, within(1e-6));
    assertThat(result.table("thresholds").column("type").words())
        .containsExactly("flip", "branch-point");
  }

  @Test
  void harvestingAPredatorEndsItsCyclesBeforeItIsLost() {
    String model =
        "x' = x*(1 - x/3) - x*y/(1 + x)\ny' = y*(x/(1 + x) - 0.2 - E)\noutput catch = E*y\nparam E = 0.1\nstate x = 1 in [0, 4]\nstate y = 1 in [0, 4]";

    Table thresholds = run(model, "vary", "E=0.12:0.7:14").table("thresholds");

    // The prey is 1 at the Hopf point and 3 where the predator is lost.
    assertThat(thresholds.variable("E").toArray())
        .containsExactly(new double[] {0.3, 0.55}, within(1e-6));
    assertThat(thresholds.column("event").words()).containsExactly("stability-gained", "lost");
    assertThat(thresholds.column("type").text(0)).isEqualTo("hopf");
  }

  @Test
  void noSustainableHarvestIsAnAnswerInWords() {
    Result result =
        run("x' = -x - E*x\noutput catch = E*x\nparam E = 0.1 in [0, 1]\nstate x = 1 in [0, 2]");

    assertThat(result.table("optimum").size()).isZero();
    assertThat(result.findings().getFirst()).contains("No effort");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dx/dt = x*(1 - x/4) - H; H=0:2:9",
        "dx/dt = x*(1 - x/4) - H; H=0:2:12",
        "x(n+1) = 4*x/(1 + x) - H; H=0:1.7:12",
        "x(n+1) = max(0, x + x*(1 - x/4) - H); H=0:1.7:12"
      })
  void aFixedQuotaCollapsesTheStockAtItsMaximum(String equation, String vary) {
    Result result =
        run(equation + "\nparam H = 0.5\nstate x = 3 in [0, 5]", "yield", "H", "vary", vary);

    Table thresholds = result.table("thresholds");
    assertThat(thresholds.column("event").words()).containsExactly("lost");
    assertThat(thresholds.column("type").words()).containsExactly("fold");
    assertThat(result.table("optimum").column("yield").number(0)).isCloseTo(1, within(1e-6));
    assertThat(result.table("optimum").column("collapse").number(0)).isCloseTo(1, within(1e-6));
  }

  @Test
  void theToleranceOfAThresholdFoundByOrbitsHoldsTheTruth() {
    String model =
        "x' = x*(1 - x)\nevery 1: x = (1 - p)*x\noutput catch = p*x\nparam p = 0.3\nstate x = 0.5";

    Table thresholds = run(model, "vary", "p=0.5,0.6,0.7").table("thresholds");

    double tolerance = thresholds.column("tolerance").number(0);
    assertThat(tolerance).isLessThan(0.01);
    assertThat(thresholds.variable("p").number(0)).isCloseTo(1 - Math.exp(-1), within(tolerance));
  }
}
