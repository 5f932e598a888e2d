package org.trophic.analyzers.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Priority;
import org.trophic.jobs.Runner;

class NoiseAnalyzerTest {
  private static final String AUTOREGRESSIVE =
      "x(n+1) = a*x + k*e\nnoise e\nparam a = 0.8, k = 0.6\nstate x = -1\n";

  /** Each step kills a path with the chance that a normal draw passes 2.5. */
  private static final String MORTAL =
      "x(n+1) = if(e > 2.5, %s, x)\ny(n+1) = e\nnoise e\nstate x = 1 in [0, 2]\nstate y = -1\n";

  private static final double HAZARD = 0.006209665325776;

  private static Options options(String line) {
    Options options = Options.none();
    for (String pair : line.split(" ")) {
      options =
          pair.isEmpty() ? options : options.with(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return options;
  }

  private static Result run(String model, String line) {
    return Runner.run(new NoiseAnalyzer(), Model.parse(model), options(line));
  }

  private static double cell(Result result, String table, String column, int row) {
    return result.table(table).column(column).number(row);
  }

  private static void assertMoment(Result result, String column, int row, double expected) {
    assertThat(cell(result, "moments", column, row))
        .isCloseTo(expected, within(4 * cell(result, "moments", column + "_error", row)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"paths=1 steps=256000", "paths=64 steps=4000"})
  void errorsAllowForTheMemoryOfAPath(String line) {
    Result result = run(AUTOREGRESSIVE, line);

    assertMoment(result, "mean", 0, 0);
    assertMoment(result, "sd", 0, 1);
    assertMoment(result, "kurtosis", 0, 0);
    // The mean's variance is (1 + a)/(1 - a) = 9 times that of independent values.
    assertThat(cell(result, "moments", "mean_error", 0) / (3 / Math.sqrt(256_000)))
        .isBetween(0.55, 1.45);
    assertThat(result.warnings()).isEmpty();
    assertThat(cell(result, "bursts", "count", 0)).isZero();
  }

  @Test
  void theItoLogisticHasItsGammaLaw() {
    Result result =
        run(
            "x' = x*(1 - x) + 0.5*x*e\noutput twice = 2*x\nnoise e\nstate x = 1",
            "paths=100 transient=20 time=500");

    // The shape is 2/s^2 - 1 = 7, and the rate 8.
    assertMoment(result, "mean", 0, 7 / 8.0);
    assertMoment(result, "sd", 0, Math.sqrt(7) / 8);
    assertMoment(result, "skewness", 0, 2 / Math.sqrt(7));
    assertThat(cell(result, "moments", "median", 0)).isCloseTo(6.669637 / 8, within(0.008));
    assertThat(cell(result, "covariance", "value", 1))
        .isCloseTo(2 * cell(result, "covariance", "value", 0), within(1e-12));
  }

  @Test
  void thePreyMapHasThePublishedSpreadOfALongRun() {
    String model =
        """
        x(n+1) = x + l*x*(1 - x - y/(2 + x) - 1/(2.1 + x)) + k*eps
        y(n+1) = y + 3*l*y*(1 - 2*y/(2 + x)) + k*eta
        noise eps, eta
        param l = 0.671, k = 0.0006
        state x = 0.01
        state y = 0.02
        """;

    Result result = run(model, "paths=16 steps=60000 transient=5000");

    // An independent simulation of 8e6 steps gave these.
    assertMoment(result, "mean", 0, 0.031322);
    assertMoment(result, "sd", 0, 0.003373);
    assertMoment(result, "sd", 1, 0.044366);
    assertMoment(result, "kurtosis", 1, -1.96054);
  }

  @Test
  void bandsOfBrownianMotionWidenAsTheRootOfTime() {
    Result result = run("x' = e\nnoise e\nstate x = 0", "paths=1000 transient=0 time=16 every=4");
    Table bands = result.table("bands");

    assertThat(bands.column("t").toArray()).containsExactly(0, 4, 8, 12, 16);
    for (int row = 0; row < 5; row++) {
      // The standard error of these quantiles is at most 0.067 sd.
      double sd = Math.sqrt(4 * row);
      assertThat(bands.column("q95").number(row)).isCloseTo(1.645 * sd, within(0.25 * sd));
      assertThat(bands.column("q25").number(row)).isCloseTo(-0.674 * sd, within(0.25 * sd));
    }
    assertThat(result.warnings()).extracting(Warning::code).contains("not-stationary");
  }

  @Test
  void aPoolIsTheMixtureOfItsCells() {
    String line = "vary=k=0.6,1.8 paths=20 steps=2000";
    Result along = run(AUTOREGRESSIVE, line);
    Result pooled = run(AUTOREGRESSIVE, line + " pool=true");

    assertMoment(along, "sd", 0, 1);
    assertMoment(along, "sd", 1, 3);
    assertMoment(pooled, "sd", 0, Math.sqrt(5));
    assertMoment(pooled, "kurtosis", 0, 3 * 41 / 25.0 - 3);
    assertThat(cell(pooled, "moments", "mean", 0))
        .isCloseTo(
            (cell(along, "moments", "mean", 0) + cell(along, "moments", "mean", 1)) / 2,
            within(1e-14));
  }

  @Test
  void escapesHaveTheGeometricLaw() {
    List<String> outcomes = List.of("0", "-1", "log(-x)");
    double fraction = 1 - Math.pow(1 - HAZARD, 200);
    for (int row = 0; row < 3; row++) {
      Result result = run(MORTAL.formatted(outcomes.get(row)), "paths=4000 transient=50 steps=150");

      assertThat(result.table("escapes").column("share").toArray())
          .containsOnly(0, cell(result, "escapes", "share", row));
      double half =
          (cell(result, "escapes", "upper", row) - cell(result, "escapes", "lower", row)) / 2;
      assertThat(half).isCloseTo(1.96 * Math.sqrt(fraction * (1 - fraction) / 4000), within(5e-4));
      assertThat(cell(result, "escapes", "share", row)).isCloseTo(fraction, within(2 * half));
      assertThat(cell(result, "escapes", "time_min", row)).isEqualTo(1);
      assertThat(cell(result, "escapes", "time_mean", row))
          .isCloseTo(
              1 / HAZARD - 200 * (1 - fraction) / fraction,
              within(4 * cell(result, "escapes", "time_error", row)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 300})
  void pathsThatAreNotCoveredLeaveNoTrace(int steps) {
    String line = "paths=500 transient=0 steps=" + steps;
    Result survivors = run(MORTAL.formatted("0"), line + " among=survivors");
    Result finite = run(MORTAL.formatted("x*1e200*1e200"), line);

    double left = 500 - cell(survivors, "escapes", "count", 0);
    assertThat(left).isBetween(1.0, 499.0);
    for (Result result : List.of(survivors, finite)) {
      assertThat(cell(result, "moments", "samples", 0)).isEqualTo(left * steps);
      assertThat(cell(result, "moments", "sd", 0)).isZero();
      assertThat(cell(result, "moments", "max", 1)).isLessThan(2.5);
    }
  }

  @Test
  void aThresholdEndsAPopulationThatNoiseCannotRevive() {
    Result result =
        run(
            "x(n+1) = x/2 + 0.001*e\nnoise e\nstate x = 1 in [0, 1]",
            "extinction=0.002 transient=100 steps=100");

    assertThat(cell(result, "escapes", "share", 0)).isEqualTo(1);
    assertThat(cell(result, "moments", "max", 0)).isZero();
  }

  @Test
  void quietPhasesLengthenAsTheInverseRootOfTheDistanceFromAFold() {
    // The logistic map's 3-cycle is born at 1 + sqrt(8) = 3.8284271.
    Result result =
        run(
            "x(n+1) = r*x*(1 - x) + 1e-9*e\nnoise e\nparam r = 3\nstate x = 0.3",
            "vary=r=3.8284171,3.8284261,4 paths=16 steps=16000");

    double ratio = cell(result, "bursts", "quiet_max", 1) / cell(result, "bursts", "quiet_max", 0);
    assertThat(cell(result, "bursts", "count", 0) / cell(result, "bursts", "count", 1))
        .isBetween(2.4, 3.6);
    assertThat(ratio).isCloseTo(Math.sqrt(10), within(0.3));
    assertThat(cell(result, "bursts", "count", 2)).isZero();
  }

  @Test
  void threadsNeverChangeADigit() {
    Model model = Model.parse("x' = x*(1 - x) + s*sqrt(x)*e\nnoise e\nparam s = 0.5\nstate x = 1");
    Options options = options("vary=s=0:0.8:9 paths=20 transient=5 time=40");

    Result one = Runner.builder().threads(1).build().execute(new NoiseAnalyzer(), model, options);
    Result three = Runner.builder().threads(3).build().execute(new NoiseAnalyzer(), model, options);

    for (Table table : one.tables()) {
      for (Column column : table.columns()) {
        assertThat(three.table(table.name()).column(column.name()).toArray())
            .isEqualTo(column.toArray());
      }
    }
  }

  @Test
  void aDraftIsShortButDrawsTheSameFigures() {
    Result draft =
        Runner.builder()
            .priority(Priority.DRAFT)
            .build()
            .execute(new NoiseAnalyzer(), Model.parse(AUTOREGRESSIVE), options("steps=1e9"));

    assertThat(cell(draft, "moments", "samples", 0)).isLessThan(1e5);
    assertThat(draft.figures().getFirst().name()).isEqualTo("bands-x");
  }

  @Test
  void noNoiseIsAnAnswerInWords() {
    assertThat(run(AUTOREGRESSIVE, "set=k=0").findings().getFirst())
        .contains("switched off by k = 0", "--as environmental-noise");
    assertThat(run("x' = -x\nstate x = 1", "").findings().getFirst())
        .contains("has no noise", "derive");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pool=true", "transient=0.5", "every=1 steps=1e6", "vary=k=0:1:1000 paths=1e9"})
  void badSettingsAreRefused(String line) {
    assertThatThrownBy(() -> run(AUTOREGRESSIVE, line)).isInstanceOf(InputException.class);
  }

  @Test
  void aTransientThatIsAddedToAGivenTimeIsMentioned() {
    String model = "x' = -x + e\nnoise e\nstate x = -1";

    assertThat(run(model, "paths=4 time=50").findings())
        .anyMatch(each -> each.contains("--transient 0"));
    assertThat(run(model, "paths=4 time=50 transient=3").findings())
        .noneMatch(each -> each.contains("--transient 0"));
  }

  @Test
  void aTotalThatTheNoiseConservesDoesNotDrift() {
    Result result =
        run(
            "flux = S*I*(0.5 + 0.4*e) - 0.2*I\nS' = -flux\nI' = flux\noutput N = S + I\nnoise e\nstate S = 0.9, I = 0.1",
            "paths=8 time=200");

    assertThat(cell(result, "moments", "mean", 2)).isCloseTo(1, within(1e-12));
    assertThat(cell(result, "moments", "sd", 2)).isLessThan(1e-12);
  }

  @Test
  void aCrashIsNoExtinctionUnlessAThresholdSaysSo() {
    String ricker = "x(n+1) = x*exp(r*(1 - x) + 0.01*e)\nnoise e\nparam r = 6\nstate x = 0.3";

    assertThat(cell(run(ricker, "paths=32"), "escapes", "count", 0)).isZero();
    assertThat(cell(run(ricker, "paths=32 extinction=1e-9"), "escapes", "count", 0)).isEqualTo(32);
    // At r = 8 the paths do underflow, and the moments are then too low.
    assertThat(run(ricker, "paths=32 set=r=8").isComplete()).isFalse();
  }
}
