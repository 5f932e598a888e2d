package org.trophic.analyzers.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

class PolicyTest {
  private static Result run(String model, String... pairs) {
    Options options = Options.none();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return Runner.run(new Policy(), Model.parse(model), options);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4e8})
  void clarksFisheryRushesToTheGoldenRuleAndStays(double capacity) {
    String model =
        "x' = x*(1 - x/K) - E*x\noutput rent = (x - 0.2*K)*E\nparam E = 0.3, K = %s\nstate x = %s"
            .formatted(capacity, 0.9 * capacity);

    Result result = run(model, "effort", "E=0:2", "discount", "0.1", "time", "60");

    double golden = (1.1 + Math.sqrt(1.21 + 0.16)) / 4;
    Table policy = result.table("policy");
    assertThat(result.table("turnpike").variable("x").number(0) / capacity)
        .isCloseTo(golden, within(1e-10));
    assertThat(policy.variable("x").number(100) / capacity).isCloseTo(golden, within(1e-4));
    assertThat(policy.variable("E").number(100)).isCloseTo(1 - golden, within(1e-3));
    assertThat(policy.variable("E").number(199)).isEqualTo(2);
    assertThat(result.isComplete()).isTrue();
    assertThat(result.table("value").column("value").number(0))
        .isGreaterThan(result.table("value").column("value").number(1));
  }

  @Test
  void aClosedSystemHasItsGoldenRuleOnTheLevelOfItsTotal() {
    // With x + R = 1 this is Clark's fishery again.
    String model =
        "x' = x*R - E*x\nR' = E*x - x*R\noutput rent = (x - 0.2)*E\nparam E = 0.3\nstate x = 0.9, R = 0.1";

    Result result = run(model, "effort", "E=0:2", "discount", "0.1", "time", "60");

    double golden = (1.1 + Math.sqrt(1.21 + 0.16)) / 4;
    assertThat(result.table("turnpike").variable("x").number(0)).isCloseTo(golden, within(1e-10));
    assertThat(result.findings()).anyMatch(line -> line.contains("x + R = 1"));
  }

  @Test
  void aLinearQuadraticProblemHasRiccatisValue() {
    Result result =
        run(
            "x' = u\noutput profit = -x^2 - u^2\nparam u = 0\nstate x = 1",
            "effort",
            "u=-5:5",
            "discount",
            "0",
            "time",
            "2");

    // Holding the effort for intervals of 0.01 costs a fraction of about 0.01^2/12.
    assertThat(result.table("value").column("value").number(0))
        .isCloseTo(-Math.tanh(2), within(2e-5));
  }

  @Test
  void aMapIsHarvestedToTheEscapementWhereGrowthMatchesTheDiscount() {
    String model =
        "s = (1 - h)*x\nx(n+1) = 3*s/(1 + s)\noutput profit = h*x\nparam h = 0.2\nstate x = 2";

    Result result = run(model, "effort", "h=0:1", "discount", "0.1", "time", "40");

    double escapement = Math.sqrt(3 / 1.1) - 1;
    double stock = 3 * escapement / (1 + escapement);
    double value = 2 - escapement + stock * Math.pow(1.1, -39);
    for (int n = 1; n < 39; n++) {
      value += (stock - escapement) * Math.pow(1.1, -n);
    }
    assertThat(result.table("turnpike").variable("x").number(0)).isCloseTo(stock, within(1e-10));
    assertThat(result.table("value").column("value").number(0)).isCloseTo(value, within(1e-8));
  }

  @Test
  void twoEffortsHaveTheirOwnTurnpikesOneAtItsBound() {
    String model =
        "x' = x*(1 - x) - E*x\ny' = y*(1 - y) - F*y\noutput profit = E*x + F*y\nparam E = 0.3, F = 0.1\nstate x = 0.9\nstate y = 0.9";

    Table turnpike =
        run(
                model,
                "effort",
                "E=0:2",
                "effort",
                "F=0:0.3",
                "discount",
                "0.1",
                "time",
                "40",
                "intervals",
                "80")
            .table("turnpike");

    assertThat(turnpike.variable("x").number(0)).isCloseTo(0.45, within(1e-10));
    assertThat(turnpike.variable("F").number(0)).isCloseTo(0.3, within(1e-12));
    assertThat(turnpike.variable("y").number(0)).isCloseTo(0.7, within(1e-10));
  }

  @Test
  void aStockWithDepensationIsHeldAtItsGoldenRule() {
    // At the golden rule the derivative of growth, 1 + 2x - 3x^2/4, equals the discount rate.
    String model = "x' = x*(1 + x - x^2/4) - E*x\noutput profit = E*x\nparam E = 1\nstate x = 2";

    Result result =
        run(model, "effort", "E=0:6", "discount", "0.1", "time", "60", "intervals", "120");

    double golden = (2 + Math.sqrt(4 + 3 * 0.9)) / 1.5;
    assertThat(result.table("turnpike").variable("x").number(0)).isCloseTo(golden, within(1e-9));
    assertThat(result.table("policy").variable("x").number(60)).isCloseTo(golden, within(1e-3));
  }

  @Test
  void anOrbitThatAlwaysDivergesIsAnAnswerInWords() {
    Result result =
        run(
            "x' = x^2 + E\noutput profit = E*x\nparam E = 0.3\nstate x = 1",
            "effort",
            "E=0:1",
            "intervals",
            "10");

    assertThat(result.findings().getFirst()).contains("No policy");
  }

  @Test
  void aPulsingPolicyStillGetsTheInteriorTurnpike() {
    String model =
        "x(n+1) = x*exp(0.5*(1 - x(n-1)/3e8)) - E*x\noutput profit = E*x\nparam E = 0\nstate x = 1e8";

    Table turnpike =
        run(model, "effort", "E=0:1", "discount", "0.05", "time", "50").table("turnpike");

    // The golden rule, with the crowding that a fish causes discounted by one step more.
    double fraction = turnpike.variable("x").number(0) / 3e8;
    assertThat(Math.exp(0.5 * (1 - fraction)) * (1 - 0.5 * fraction / 1.05))
        .isCloseTo(1.05, within(1e-9));
  }
}
