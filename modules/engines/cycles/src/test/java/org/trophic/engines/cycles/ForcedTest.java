package org.trophic.engines.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.continuation.diagram.BifurcationType.CYCLE_BRANCH_POINT;
import static org.trophic.continuation.diagram.BifurcationType.PERIOD_DOUBLING;
import static org.trophic.engines.cycles.Diagrams.cycles;
import static org.trophic.engines.cycles.Diagrams.place;
import static org.trophic.engines.cycles.Diagrams.points;
import static org.trophic.engines.cycles.Diagrams.solutions;
import static org.trophic.engines.cycles.Diagrams.types;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.Solution;

/** The periodic responses of flows that depend on time. */
class ForcedTest {
  @Test
  void linearResponseFollowsAVariedFrequency() {
    Diagram diagram =
        Diagrams.of("x' = -x + cos(w*t)\nparam w = 1 in [0.5, 4]\nstate x = 0 in [-1, 1]");

    assertThat(cycles(diagram)).hasSize(1);
    for (Solution response : solutions(cycles(diagram).getFirst())) {
      double w = response.parameters()[0];
      assertThat(response.period()).isCloseTo(2 * Math.PI / w, within(1e-12));
      assertThat(response.states().getFirst()[0]).isCloseTo(1 / (1 + w * w), within(1e-8));
      assertThat(response.extremes().get(1)[0]).isCloseTo(1 / Math.sqrt(1 + w * w), within(1e-7));
      assertThat(response.eigenvalues().getFirst().re())
          .isCloseTo(Math.exp(-2 * Math.PI / w), within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h*(1 + sin(2*pi*t))          | 3 | 1",
        "h*max(0, sin(2*pi*t))        | 4 | 3.141592653589793",
        "if(mod(t, 1) < 0.4, h, 0)    | 3 | 2.5",
        "if(mod(t, 1) < h, 1.6, 0)    | 1 | 0.625"
      })
  void seasonalHarvestExterminatesWhereItsMeanIsTheGrowthRate(
      String harvest, double most, double critical) {
    Diagram diagram =
        Diagrams.of(
            "x' = x*(1 - x - %s)\nparam h = 0.1 in [0, %s]\nstate x = 0.5 in [0, 1.5]"
                .formatted(harvest, most));

    assertThat(types(diagram)).containsExactly(CYCLE_BRANCH_POINT);
    assertThat(place(points(diagram).getFirst())).isCloseTo(critical, within(1e-8));
    assertThat(cycles(diagram)).hasSize(2);
    assertThat(diagram.gaps()).isEmpty();
  }

  @Test
  void swingDoublesAtTheEdgeOfItsTongue() {
    // In a frame that turns at half the forcing's speed, the rates are -0.1 + e and -0.1 - e.
    Diagram diagram =
        Diagrams.of(
            """
            g = -0.1 - x^2 - y^2
            x' = (g + e*cos(t))*x + (e*sin(t) - 0.5)*y
            y' = (e*sin(t) + 0.5)*x + (g - e*cos(t))*y
            param e = 0.2 in [0, 0.5]
            state x = 0.1 in [-1, 1]
            state y = 0 in [-1, 1]
            """);

    assertThat(types(diagram)).containsExactly(PERIOD_DOUBLING);
    assertThat(place(points(diagram).getFirst())).isCloseTo(0.1, within(1e-9));
    Solution last = solutions(cycles(diagram).getLast()).getLast();
    assertThat(last.period()).isCloseTo(4 * Math.PI, within(1e-12));
    assertThat(last.extremes().get(1)[0]).isCloseTo(Math.sqrt(0.4), within(1e-7));
  }
}
