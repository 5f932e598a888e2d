package org.trophic.analyzers.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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

class EquilibriaAnalyzerTest {
  private static Result run(String lines, Options options) {
    return Runner.run(new EquilibriaAnalyzer(), Model.parse(lines.replace(';', '\n')), options);
  }

  private static List<String> texts(Table table, String column) {
    return IntStream.range(0, table.size()).mapToObj(table.column(column)::text).toList();
  }

  @Test
  void aHarvestedPredatorHasFiveEquilibria() {
    Result result =
        run(
            "x' = x*(1 - x - 0.45*y/(0.1 + x)); y' = 0.1*y*(1 - 0.3*y/(0.1 + x) - y)",
            Options.none().with("window", "x=0:1.2,y=0:1"));

    Table table = result.table("equilibria");
    assertThat(table.variable("x").toArray()).containsExactly(0, 0, 0.1, 0.5, 1);
    assertThat(texts(table, "stability"))
        .containsExactly("unstable", "stable", "saddle", "stable", "saddle");
    // At the origin the growth rates are 1 and 0.1, least stable first.
    assertThat(table.column("re1").number(0)).isEqualTo(1);
    assertThat(table.column("re2").number(0)).isEqualTo(0.1);
    assertThat(table.column("proven").toArray()).containsOnly(1);
    assertThat(result.isComplete()).isTrue();
  }

  @Test
  void frequencyDependentTransmissionIsSmoothWhereOnlyTheInfectedAreAbsent() {
    Result result =
        run(
            "N = S + I + R; S' = m*N - 3*S*I/N - m*S; I' = 3*S*I/N - I; R' = (1 - m)*I - m*R"
                + "; param m = 0.1; state S = 2990, I = 10, R = 0",
            Options.none());

    assertThat(result.table("equilibria").variable("S").toArray())
        .containsExactly(new double[] {1000, 3000}, within(1e-9));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.isComplete()).isTrue();
  }

  @Test
  void bothPointsOfATwoCycleShareItsNumberAndMultiplier() {
    Table table =
        run("x(n+1) = 3.2*x*(1 - x); state x = 0.3 in [0, 1]", Options.none().with("period", 2))
            .table("equilibria");

    assertThat(table.column("cycle").toArray()).containsExactly(1, 1);
    // The multiplier is 4 + 2 r - r^2.
    assertThat(table.column("re1").toArray())
        .containsExactly(new double[] {0.16, 0.16}, within(1e-13));
  }

  @Test
  void aSeasonalMapHasOrbitsThatRepeatWithItsForcing() {
    Table table =
        run("x(n+1) = x*exp(1 + 0.5*cos(2*pi*n/3) - x); state x = 0.3", Options.none())
            .table("equilibria");

    assertThat(table.column("period").toArray()).containsExactly(1, 3, 3, 3);
    // Over a period the logarithmic growth sums to zero, so the states sum to 3.
    assertThat(Arrays.stream(table.variable("x").toArray()).sum()).isCloseTo(3, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x(n+1) = x*exp(1 + 0.01*n - x)", "x' = x*(1 + sin(t) - x)"})
  void otherDependenceOnTimeIsExplained(String model) {
    Result result = run(model + "; state x = 0.3", Options.none());

    assertThat(result.table("equilibria").size()).isZero();
    assertThat(result.isComplete()).isFalse();
    assertThat(result.warnings()).extracting(Warning::code).contains("time-dependent");
  }

  @Test
  void eventsKinksAndAFoundWindowAreReported() {
    Result result = run("x' = min(x, 2 - x)*abs(x); every 1: x = x/2; state x = 1", Options.none());

    assertThat(result.warnings())
        .extracting(Warning::code)
        .contains("events-ignored", "not-smooth");
    assertThat(result.settings().get("window")).containsExactly("x=0:2.5");
  }

  @Test
  void aCycleTooLongToSearchForIsRefused() {
    assertThatThrownBy(() -> run("x(n+1) = y; y(n+1) = x^2", Options.none().with("period", 500)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most 800");
  }
}
