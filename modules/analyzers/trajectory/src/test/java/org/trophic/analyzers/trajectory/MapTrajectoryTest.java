package org.trophic.analyzers.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

class MapTrajectoryTest {
  private static Result run(String model, long dropped, long steps) {
    Options options = Options.none().with("transient", dropped).with("steps", steps);
    return Runner.run(new Trajectory(), Model.parse(model), options);
  }

  @Test
  void aLaggedMapGivesFibonacciNumbersAndItsOutputs() {
    Table table =
        run("x(n+1) = x + x(n-1)\noutput double = 2*x + n\nstate x = 1", 2, 3).table("trajectory");

    assertThat(table.column("t").toArray()).containsExactly(2, 3, 4, 5);
    assertThat(table.variable("x").toArray()).containsExactly(3, 5, 8, 13);
    assertThat(table.variable("double").toArray()).containsExactly(8, 13, 20, 31);
  }

  @Test
  void aMapWhoseStepHasATimeIsRunAndDrawnInTime() {
    Model halving =
        Model.parse(
            "x(n+1) = x - 2*h*x\nparam h = 0.25\nstate x = 1\ndefault trajectory: step-time = h");

    Result result =
        Runner.run(
            new Trajectory(), halving, Options.none().with("transient", 0.5).with("time", 0.75));

    Table table = result.table("trajectory");
    assertThat(table.column("t").toArray()).containsExactly(2, 3, 4, 5);
    assertThat(table.column("time").toArray()).containsExactly(0.5, 0.75, 1, 1.25);
    assertThat(table.variable("x").toArray()).containsExactly(0.25, 0.125, 0.0625, 0.03125);
    assertThat(result.figures().getFirst().layers().getFirst().arrays().getFirst())
        .containsExactly(0.5, 0.75, 1, 1.25);
    // The highest frequency is one cycle in two steps.
    double[] frequencies =
        Runner.run(new Trajectory(), halving, Options.none())
            .table("spectrum")
            .column("frequency")
            .toArray();
    assertThat(frequencies).endsWith(2);
  }

  @Test
  void aTimeIsRefusedWhereAStepHasNone() {
    Model map = Model.parse("x(n+1) = a*x\nparam a = -1\nstate x = 1");

    assertThatThrownBy(() -> Runner.run(new Trajectory(), map, Options.none().with("time", 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--steps");
    assertThatThrownBy(
            () -> Runner.run(new Trajectory(), map, Options.none().with("step-time", "a")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("must be positive");
  }

  @Test
  void bevertonHoltFollowsItsClosedForm() {
    double[] x =
        run("x(n+1) = 1.2*x/(1 + 0.2*x/3e8)\nstate x = 1000", 0, 100)
            .table("trajectory")
            .variable("x")
            .toArray();

    for (int n = 0; n <= 100; n++) {
      double expected = 3e8 / (1 + (3e5 - 1) * Math.pow(1.2, -n));
      assertThat(x[n]).isCloseTo(expected, within(1e-13 * expected));
    }
  }

  @Test
  void aPoleEndsTheOrbitAndKeepsWhatCameBefore() {
    Result result = run("x(n+1) = x + 1/(3 - n)\nstate x = 0", 0, 10);

    assertThat(result.isCutShort()).isTrue();
    assertThat(result.table("trajectory").column("t").toArray()).containsExactly(0, 1, 2, 3);
    assertThat(result.warnings().getLast().message()).contains("step 4", "pole");
  }

  @Test
  void droppingStepsDoesNotChangeTheNoise() {
    String model = "x(n+1) = 0.5*x + a - b\nnoise a, b\nstate x = 0";

    double[] whole = run(model, 0, 20).table("trajectory").variable("x").toArray();

    assertThat(run(model, 7, 13).table("trajectory").variable("x").toArray())
        .containsExactly(Arrays.copyOfRange(whole, 7, 21));
  }

  @Test
  void theSpectrumOfASinePeaksAtItsFrequencyAndHoldsItsVariance() {
    Table spectrum = run("x(n+1) = 5 + 2*sin(2*pi*n/8)\nstate x = 5", 10, 1000).table("spectrum");
    double[] power = spectrum.variable("x").toArray();
    double spacing = spectrum.column("frequency").number(0);

    assertThat(power[(int) Math.round(0.125 / spacing) - 1])
        .isEqualTo(Arrays.stream(power).max().orElseThrow());
    assertThat(Arrays.stream(power).sum() * spacing).isCloseTo(2, within(1e-9));
  }

  @Test
  void refusesATrajectoryThatWouldNotFitInMemory() {
    assertThatThrownBy(() -> run("x(n+1) = x/2\nstate x = 1", 0, 1_000_000_000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at most");
  }
}
