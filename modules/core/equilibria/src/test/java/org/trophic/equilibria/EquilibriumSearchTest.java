package org.trophic.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;

class EquilibriumSearchTest {
  private static EquilibriumSearch search(String lines) {
    Model model = Model.parse(lines.replace(';', '\n'));
    return EquilibriumSearch.of(model, window(model).ranges());
  }

  private static DefaultWindow window(Model model) {
    return DefaultWindow.of(model, new Window(Map.of()), () -> {});
  }

  private static double[] firstStates(Equilibria equilibria) {
    return equilibria.found().stream().mapToDouble(each -> each.state()[0]).toArray();
  }

  private static List<String> gaps(Equilibria equilibria) {
    return equilibria.gaps().stream().map(Warning::code).toList();
  }

  @Property(tries = 40, seed = "1")
  void theRootsOfAnExpandedCubicAreFoundInAnyUnits(@ForAll long seed) {
    var random = new Random(seed);
    double[] r = random.doubles(3).sorted().toArray();
    double unit = StrictMath.pow(10, random.nextInt(19) - 9);
    Equilibria found =
        search(
                ("u = x/"
                        + unit
                        + "; y' = u - y; state y = 0 in [0, 1]; state x = 0 in [0, "
                        + unit)
                    + ("]; x' = u^3 - " + (r[0] + r[1] + r[2]) + "*u^2 + ")
                    + (r[0] * r[1] + r[0] * r[2] + r[1] * r[2] + "*u - " + r[0] * r[1] * r[2]))
            .run();

    assertThat(found.isComplete()).isTrue();
    // Rounding the coefficients moves a root by 1e-16 over the product of its gaps to the others.
    assertThat(firstStates(found)).containsExactly(r, within(1e-10));
  }

  @Test
  void extinctionsAreExactlyZeroEvenWithoutAFactor() {
    Equilibria found =
        search("H(n+1) = 2*H*exp(-0.1*P); P(n+1) = H*(1 - exp(-0.1*P)); state H = 20; state P = 5")
            .run();

    assertThat(found.isComplete()).isTrue();
    assertThat(found.found().get(0).state()).containsExactly(0, 0);
    assertThat(found.found().get(1).state())
        .containsExactly(new double[] {20 * Math.log(2), 10 * Math.log(2)}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-6})
  void twoEquilibriaCloseTogetherAreBothProven(double gap) {
    Equilibria found =
        search("x' = x*(1 - x) - " + (0.25 - gap * gap / 4) + "; state x = 0.3 in [0, 1]").run();

    assertThat(found.isComplete()).isTrue();
    assertThat(firstStates(found))
        .containsExactly(new double[] {0.5 - gap / 2, 0.5 + gap / 2}, within(1e-15 / gap));
  }

  @Test
  void aDoubleRootIsListedOnceAndUnproven() {
    Equilibria found = search("x' = 0.7*x*(1 - x/pi) - 0.7*pi/4; state x = 1 in [0, 4]").run();

    assertThat(firstStates(found)).containsExactly(new double[] {Math.PI / 2}, within(1e-12));
    assertThat(found.found().getFirst().stability()).isEqualTo(Stability.NON_HYPERBOLIC);
    assertThat(found.found().getFirst().proven()).isFalse();
    assertThat(gaps(found)).containsExactly("multiple-root");
  }

  @Test
  void aTranscriticalPointIsProvenThroughItsFactors() {
    Equilibria found = search("x' = x*(0.3 - 0.1 - x) - 0.2*x; state x = 1 in [0, 4]").run();

    assertThat(firstStates(found)).containsExactly(0);
    assertThat(found.isComplete()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x(n+1) = min(2.5*x, 1 - 0.25*x); state x = 0 in [0, 2]         | 0 0.8
          x(n+1) = min(2*x, 1.5 - 0.5*x); state x = 0 in [0, 1]          | 0 1
          x' = x*(1 - x) - if(x > 0.5, 0.6*x, 0); state x = 0 in [0, 2]  | 0
          x(n+1) = floor(2*x)/2 + 0.1; state x = 0 in [0, 1.2]           | 0.1 0.6 1.1
          x' = 2/(x - 1) - x; state x = 0 in [-3, 3]                     | -1 2
          x' = x*log(5/x); state x = 1                                   | 0 5
          x' = 0.4*x*(1 - x/8e8) - 6e7; state x = 3e8                    | 2e8 6e8
          x(n+1) = 2*x*(1 - x(n-3)); state x = 0.3                       | 0 0.5
          """)
  void kinksJumpsPolesAndLagsAreSettled(String model, String roots) {
    Equilibria found = search(model).run();

    assertThat(found.gaps()).isEmpty();
    assertThat(firstStates(found))
        .containsExactly(Arrays.stream(roots.split(" ")).mapToDouble(Double::valueOf).toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.7, 1.95})
  void aRatioDependentModelIsUnsettledOnlyAtItsSingularOrigin(double a) {
    Equilibria found =
        search(
                "x' = x*(1 - x) - "
                    + a
                    + "*x*y/(x + y); y' = y*(x/(x + y) - 0.5); state x = 1 in [0, 2]; state y = 1 in [0, 2]")
            .run();

    assertThat(firstStates(found)).containsExactly(new double[] {0, 1 - a / 2, 1}, within(1e-14));
    // The rates tend to zero at the origin, but their derivatives there depend on the direction.
    assertThat(found.found().getFirst().stability()).isEqualTo(Stability.UNDEFINED);
    assertThat(gaps(found)).containsExactly("singular-point");
  }

  @Test
  void aRareThetaLogisticSpeciesGrowsAtItsIntrinsicRate() {
    Equilibria found = search("x' = 3*x*(1 - (x/7)^0.4); state x = 1").run();

    assertThat(found.found().getFirst().linearization().eigenvalues())
        .containsExactly(Complex.real(3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S' = -3*S*I; I' = 3*S*I - I; R' = I; state S = 1; state I = 0.1; state R = 0 in [0, 1]",
        "x' = y - x^2; y' = (x^2 - y)*(1 + x); state x = 1 in [0, 2]; state y = 1 in [0, 2]"
      })
  void aContinuumIsOnePointAndAWarning(String model) {
    Equilibria found = search(model).run();

    assertThat(found.found()).singleElement().matches(Equilibrium::onContinuum);
    assertThat(gaps(found)).containsExactly("continuum");
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 2", "4, 3", "6, 9", "8, 30", "10, 99"})
  void theFullLogisticMapHasACycleForEachBinaryNecklace(int period, int necklaces) {
    Equilibria found = search("x(n+1) = 4*x*(1 - x); state x = 0 in [0, 1]").period(period).run();

    assertThat(found.isComplete()).isTrue();
    // The map is conjugate to the tent map, whose derivative has modulus 2 everywhere.
    assertThat(found.found())
        .hasSize(necklaces)
        .allSatisfy(cycle ->
            assertThat(cycle.linearization().eigenvalues().getFirst().abs())
                .isCloseTo(1 << period, withinPercentage(1e-5)));
  }

  /** The textbook counts at the classical parameter values. */
  @ParameterizedTest
  @CsvSource({"3, 0", "5, 0", "6, 2", "8, 7", "13, 32"})
  void theHenonMapHasItsKnownCycles(int period, int cycles) {
    Equilibria found =
        search(
                "x(n+1) = 1 - 1.4*x^2 + y; y(n+1) = 0.3*x; state x = 0 in [-2, 2]; state y = 0 in [-1, 1]")
            .period(period)
            .run();

    assertThat(found.isComplete()).isTrue();
    assertThat(found.found()).hasSize(cycles);
  }

  @Test
  void aCycleThatLeavesTheWindowIsFound() {
    Equilibria found = search("x(n+1) = 3.2*x*(1 - x); state x = 0 in [0.75, 1]").period(2).run();

    assertThat(firstStates(found))
        .containsExactly(new double[] {(4.2 - Math.sqrt(4.2 * 0.2)) / 6.4}, within(1e-14));
  }

  private static String competitors(int count) {
    String total =
        IntStream.range(0, count).mapToObj(i -> "x" + i).collect(Collectors.joining("+"));
    return IntStream.range(0, count)
        .mapToObj(i -> "x#' = x#*(1 - x# - 0.1*s); state x# = 0.1 in [0, 1]".replace("#", "" + i))
        .collect(Collectors.joining(";", "s = " + total + ";", ""));
  }

  @Test
  void eachSetOfEightWeakCompetitorsHasOneEquilibrium() {
    Equilibria found = search(competitors(8)).run();

    assertThat(found.isComplete()).isTrue();
    assertThat(found.found()).hasSize(256);
  }

  @Test
  void fiftyCompetitorsGiveTheStableStateAndSayThatMoreExist() {
    Equilibria found = search(competitors(50)).effort(0.1).atMost(16).run();

    assertThat(gaps(found)).containsExactly("search-incomplete");
    assertThat(found.stable()).hasSize(1);
    assertThat(found.stable().getFirst().state()[49]).isCloseTo(1 / 6.0, within(1e-13));
  }
}
