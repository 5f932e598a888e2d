package org.trophic.analyzers.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Runner;

class MapRegimesTest {
  private static final String LOGISTIC =
      "x(n+1) = r*x*(1 - x)\nparam r = 3\nstate x = 0.3 in [0, 1]\n";

  /** Folds at a = 0 (with the origin) and at a = -2/3^1.5 and 2/3^1.5. */
  private static final String BISTABLE =
      "x(n+1) = x + 0.2*(a + (x - 2) - (x - 2)^3)\nparam a = 0\nstate x = 1 in [0.5, 3.5]\n";

  private static Result run(String model, String... pairs) {
    Options options = Options.none();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return Runner.run(new OrbitDiagram(), Model.parse(model), options);
  }

  private static List<String> regimes(Result result) {
    Table table = result.table("regimes");
    return IntStream.range(0, table.size())
        .mapToObj(row -> {
          String regime = table.column("regime").text(row);
          return regime.equals("periodic") ? "" + (int) table.column("period").number(row) : regime;
        })
        .toList();
  }

  private static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4e8, 1e-7})
  void namesTheLogisticRegimesInAnyUnits(double unit) {
    String model = "x(n+1) = r*x*(1 - x/%s)\nparam r = 3\nstate x = %s".formatted(unit, 0.3 * unit);

    Result result = run(model, "vary", "r=0.5,2,2.9,3.2,3.5,3.56,3.5695,3.7,3.835,4.2");

    assertThat(regimes(result))
        .containsExactly(
            "fixed", "fixed", "fixed", "2", "4", "8", "32", "chaotic", "3", "diverged");
    assertThat(result.table("regimes").column("extinct").text(0)).isEqualTo("x");
    assertThat(result.table("regimes").column("extinct").text(1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
  void aPeriodNextToAFlipIsRightOrUndecided(double width) {
    double[] flips = {3, 1 + Math.sqrt(6)};
    String[][] sides = {{"fixed", "2"}, {"2", "4"}};
    for (int k = 0; k < flips.length; k++) {
      List<String> found =
          regimes(
              run(LOGISTIC, "vary", "r=" + (flips[k] - width) + ":" + (flips[k] + width) + ":100"));

      assertThat(found.subList(0, 50)).isSubsetOf(sides[k][0], "undecided");
      assertThat(found.subList(50, 100)).isSubsetOf(sides[k][1], "undecided");
      if (width >= 1e-2) {
        assertThat(found).doesNotContain("undecided");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {5e-2, 1e-4})
  void aSlowSpiralIsNotTakenForAClosedCurve(double width) {
    String delayed = "x(n+1) = r*x*(1 - x(n-1))\nparam r = 2\nstate x = 0.3 in [0, 1]";

    List<String> found =
        regimes(run(delayed, "vary", "r=" + (2 - width) + ":" + (2 + width) + ":60"));

    assertThat(found.subList(0, 30)).isSubsetOf("fixed", "undecided");
    assertThat(found.subList(30, 60)).isSubsetOf("quasiperiodic", "undecided");
    if (width > 1e-2) {
      // At r = 2.0466 the orbit returns to within 3e-6 after 734 steps, and no closer for 300,000.
      found = new ArrayList<>(found);
      found.remove(57);
      assertThat(found).doesNotContain("undecided");
    }
  }

  @Test
  void aCycleIsGivenOnceUnlessPointsAreAskedFor() {
    double r = 3.2;
    double root = Math.sqrt((r - 3) * (r + 1));

    double[] points = run(LOGISTIC, "vary", "r=3.2").table("orbit").variable("x").toArray();

    assertThat(points)
        .usingComparatorWithPrecision(1e-12)
        .containsExactlyInAnyOrder((r + 1 - root) / (2 * r), (r + 1 + root) / (2 * r));
    assertThat(run(LOGISTIC, "vary", "r=3.2,3.9", "keep", "7").table("orbit").size()).isEqualTo(14);
  }

  @Test
  void givenStepsAreTheOnesSampled() {
    Result result = run(LOGISTIC, "vary", "r=2.5", "transient", "1", "steps", "2");

    assertThat(result.table("orbit").variable("x").toArray())
        .containsExactly(new double[] {0.6234375, 0.5869079589843750}, within(1e-14));
  }

  @Test
  void sweepsUpAndDownShowHysteresis() {
    double[] up =
        run(BISTABLE, "vary", "a=-0.6:0.6:13", "from", "up")
            .table("regimes")
            .column("max_x")
            .toArray();
    double[] down =
        run(BISTABLE, "vary", "a=-0.6:0.6:13", "from", "down")
            .table("regimes")
            .column("max_x")
            .toArray();

    // The folds are at a = -0.385 and 0.385, and at a = 0 the stable points are 1 and 3.
    assertThat(up[6]).isCloseTo(1, within(1e-12));
    assertThat(down[6]).isCloseTo(3, within(1e-12));
    assertThat(IntStream.range(0, 13).filter(k -> down[k] - up[k] > 1).toArray())
        .containsExactly(3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void manyStartsGiveEachCoexistingAttractorOnce() {
    Table table = run(BISTABLE, "vary", "a=-0.5,0.1,0.5", "from", "many").table("regimes");

    assertThat(table.variable("a").toArray()).containsExactly(-0.5, 0.1, 0.1, 0.5);
    assertThat(regimes(run(LOGISTIC, "vary", "r=3.2,3.7,3.9", "from", "many")))
        .containsExactly("2", "chaotic", "chaotic");
  }

  @Test
  void startingBesideTheEquilibriumFindsWhatTheStartMisses() {
    String allee = "x(n+1) = r*x^2/(1 + x^2)\nparam r = 3\nstate x = 0.01 in [0, 6]";

    assertThat(run(allee, "vary", "r=2.5").table("regimes").column("extinct").text(0))
        .isEqualTo("x");
    assertThat(
            run(allee, "vary", "r=2.5", "from", "equilibrium", "window", "x=1:6")
                .table("regimes")
                .column("max_x")
                .number(0))
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void aSpeciesThatIsAbsentFromTheStartDoesNotMakeChaos() {
    String model =
        "x(n+1) = x*exp(r*(1 - x) - y)\ny(n+1) = 3*x*y\nparam r = 1\nstate x = 0.5\nstate y = 0";

    Result result = run(model, "vary", "r=1.5,2.2,3");

    assertThat(regimes(result)).containsExactly("fixed", "2", "chaotic");
    assertThat(result.table("regimes").column("extinct").words()).containsExactly("y");
  }

  @Test
  void aSpeciesThatUnderflowsRecovers() {
    // y underflows while x is low. Then x creeps to 1, where y recovers.
    String model =
        "x(n+1) = x*exp(r*(1 - x))\ny(n+1) = y*exp(min(1, 900*(x - 0.5)) - y)\nparam r = 2\nstate x = 1e-6\nstate y = 1";

    assertThat(regimes(run(model, "vary", "r=2"))).containsExactly("undecided");
    assertThat(run(model, "vary", "r=1.5").table("regimes").column("min_y").number(0))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCycleThatOnlyJustRepelsIsNotChaos() {
    // A fading predator holds the prey on its 2-cycle, which has flipped at r = 2.44949.
    String model =
        "N(n+1) = (r + 1)*N - r*N^2 - 1.1*N*P\nP(n+1) = 1.1*N*P\nparam r = 2\nstate N = 0.9\nstate P = 0.2";

    assertThat(regimes(run(model, "vary", "r=2.4496:2.452:25"))).isSubsetOf("2", "4", "undecided");
  }

  @Test
  void forcingGivesItsPeriodOrQuasiperiodicity() {
    String model = "x(n+1) = x*exp(1 + 0.2*sin(2*pi*n/T) - x)\nparam T = 5\nstate x = 0.5";

    assertThat(regimes(run(model, "vary", "T=5,12,1.618033988749895")))
        .containsExactly("5", "12", "quasiperiodic");
  }

  @Test
  void noiseThatIsSwitchedOffIsNoNoise() {
    String model =
        "x(n+1) = x*exp(r*(1 - x) + k*xi)\nnoise xi\nparam r = 1.5, k = 0\nstate x = 0.5";

    assertThat(regimes(run(model, "vary", "k=0,0.01"))).containsExactly("fixed", "noisy");
    assertThat(regimes(run(model, "vary", "k=0,0.01", "set", "r=3")))
        .containsExactly("chaotic", "chaotic");
  }

  @Test
  void steadyGrowthIsNotChaos() {
    Result result =
        run("x(n+1) = r*x\nparam r = 1\nstate x = 1", "vary", "r=0.9,1,1.0001,1.05,-1.001");

    assertThat(regimes(result))
        .containsExactly("fixed", "fixed", "diverged", "diverged", "diverged");
  }

  @Test
  void aNeutralCycleIsFound() {
    String lyness = "x(n+1) = (a + x)/x(n-1)\nparam a = 1\nstate x = 0.7";

    assertThat(regimes(run(lyness, "vary", "a=1,2.5"))).containsExactly("5", "quasiperiodic");
  }

  @Test
  void flagsNegativePopulationsButNotOtherNegativeStates() {
    String henon =
        "x(n+1) = 1 - a*x^2 + y\ny(n+1) = 0.3*x\nparam a = 1.4\nstate x = 0.1\nstate y = 0.1";

    assertThat(codes(run(LOGISTIC, "vary", "r=-1.5"))).contains("negative-population");
    assertThat(codes(run(henon, "vary", "a=1.4"))).isEmpty();
  }

  @Test
  void saysWhenASpecialStartPutsAnOrbitOnARepeller() {
    // The logistic map at r = 4 takes 1/4 to 3/4, which is fixed and has the multiplier -2.
    Result result = run(LOGISTIC, "vary", "r=2,4", "start", "x=0.25");

    assertThat(result.table("regimes").column("unstable").toArray()).containsExactly(0, 1);
    assertThat(codes(result)).contains("landed-on-repeller");
  }

  @Test
  void anAbsentSpeciesThatCouldInvadeDoesNotMakeAForcedMapChaotic() {
    String model = "x(n+1) = (r + cos(pi*n))*x/(1 + x)\nparam r = 2\nstate x = 0";

    assertThat(regimes(run(model, "vary", "r=1.3,2"))).containsExactly("fixed", "fixed");
  }
}
