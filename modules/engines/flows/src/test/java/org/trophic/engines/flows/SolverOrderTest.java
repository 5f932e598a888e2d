package org.trophic.engines.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.api.Catalogue;
import org.trophic.api.solver.Problem;
import org.trophic.api.solver.Solver;

class SolverOrderTest {
  /**
   * y' = y² cos t, whose solution is 1/(2 - sin t). Loose tolerances make every step the longest.
   */
  private record Riccati(double firstStep, double longestStep, double to) implements Problem {
    @Override
    public double[] start() {
      return new double[] {exact(from())};
    }

    @Override
    public double from() {
      return 0.5;
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
      rates[0] = state[0] * state[0] * Math.cos(time);
    }

    @Override
    public void jacobian(double time, double[] state, double[][] byState, double[] byTime) {
      byState[0][0] = 2 * state[0] * Math.cos(time);
      byTime[0] = -state[0] * state[0] * Math.sin(time);
    }

    @Override
    public double absoluteTolerance(int variable) {
      return 1e6;
    }

    @Override
    public double relativeTolerance(int variable) {
      return 1;
    }
  }

  private static double exact(double time) {
    return 1 / (2 - Math.sin(time));
  }

  static Stream<Named<Solver>> solvers() {
    return Stream.of("euler", "rk4", "dopri5", "dop853", "rosenbrock")
        .map(id ->
            Named.of(
                id,
                Catalogue.installed().all(Solver.class).stream()
                    .filter(solver -> solver.id().equals(id))
                    .findFirst()
                    .orElseThrow()));
  }

  /** Returns the largest error at a fraction of each step. */
  private static double error(Solver solver, double step, double fraction) {
    double[] worst = {0};
    var state = new double[1];
    solver.integrate(
        new Riccati(step, step, 6.5),
        taken -> {
          double time =
              fraction == 1 ? taken.to() : taken.from() + fraction * (taken.to() - taken.from());
          taken.stateAt(time, state);
          worst[0] = Math.max(worst[0], Math.abs(state[0] - exact(time)));
          return true;
        });
    return worst[0];
  }

  private static double measuredOrder(Solver solver, double fraction) {
    double step = solver.order() > 5 ? 0.25 : solver.order() > 4 ? 1.0 / 16 : 1.0 / 64;
    return Math.log(error(solver, step, fraction) / error(solver, step / 2, fraction))
        / Math.log(2);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void halvingTheStepShowsTheStatedOrder(Solver solver) {
    // The next term of the error still counts a little at steps whose error is above rounding.
    assertThat(measuredOrder(solver, 1)).isCloseTo(solver.order(), within(0.4));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void outputWithinStepsHasThatOrderToo(Solver solver) {
    assertThat(measuredOrder(solver, 0.4)).isCloseTo(solver.order(), within(0.4));
  }
}
