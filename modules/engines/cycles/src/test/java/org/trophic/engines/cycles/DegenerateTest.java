package org.trophic.engines.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engines.cycles.Diagrams.cycles;
import static org.trophic.engines.cycles.Diagrams.types;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.result.Warning;
import org.trophic.continuation.EndReason;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Diagram;

/** Models whose cycles cannot be followed say why, and show no false points. */
class DegenerateTest {
  private static final String PREDATION =
      """
      x' = x*(1 - y - %s)
      y' = y*(x - d)
      state x = 1.5 in [0, 5]
      state y = 1 in [0, 5]
      """;

  @Test
  void lotkaVolterraIsReportedAsConservative() {
    Diagram diagram = Diagrams.of(PREDATION.formatted("0") + "param d = 1 in [0.5, 2]");

    assertThat(cycles(diagram)).isEmpty();
    assertThat(diagram.warnings()).extracting(Warning::code).contains("neutral-cycles");
  }

  @Test
  void centreAtOneValueIsAFamilyWithNoFolds() {
    Diagram diagram = Diagrams.of(PREDATION.formatted("c*x") + "param c = 0 in [-0.2, 0.3], d = 1");

    assertThat(types(diagram)).isEmpty();
    assertThat(cycles(diagram))
        .singleElement()
        .extracting(Branch::last)
        .isEqualTo(EndReason.NEUTRAL);
  }

  @Test
  void cyclesKeepToTheLevelOfAConservedTotal() {
    String plankton =
        """
        uptake = N*P/(0.3 + N)
        grazing = g*P*Z/(0.5 + P)
        P' = uptake - grazing - 0.05*P
        Z' = grazing/2 - 0.2*Z
        param g = 1 in [0.8, 2]
        state P = 1 in [0, 3]
        state Z = 0.5 in [0, 3]
        """;
    Diagram closed =
        Diagrams.of(plankton + "N' = 0.2*Z + 0.05*P + grazing/2 - uptake\nstate N = 1 in [0, 3]");
    Diagram reduced = Diagrams.of(plankton + "N = 2.5 - P - Z");

    assertThat(closed.gaps()).isEmpty();
    assertThat(cycles(closed)).hasSize(1);
    assertThat(Diagrams.solutions(cycles(closed).getFirst()))
        .allSatisfy(cycle ->
            assertThat(Arrays.stream(cycle.states().getFirst()).sum())
                .isCloseTo(2.5, within(1e-12)));
    assertThat(Diagrams.solutions(cycles(closed).getFirst()).getLast().period())
        .isCloseTo(Diagrams.solutions(cycles(reduced).getFirst()).getLast().period(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0                  | every 1: x = x/2 | events",
        "if(x > 2, 0.1, 0)  | # nothing        | jump",
        "0.001*t            | # nothing        | never repeats"
      })
  void whatCollocationCannotFollowIsNamed(String loss, String line, String words) {
    Diagram diagram = Diagrams.of(PREDATION.formatted(loss) + "param d = 1 in [0.5, 2]\n" + line);

    assertThat(cycles(diagram)).isEmpty();
    assertThat(diagram.gaps())
        .anyMatch(gap -> gap.code().equals("cycles-not-followed") && gap.message().contains(words));
  }
}
