package org.trophic.numerics.fractional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.LinearSolver;

class FractionalSpectrumTest {
  private static final int PARTS = 6;

  /**
   * With orders k/6, a state is a chain of k states of order 1/6, whose eigenvalues are s^(1/6).
   */
  private static List<Complex> chainEigenvalues(double[][] jacobian, int[] sixths) {
    int[] first = new int[sixths.length + 1];
    IntStream.range(0, sixths.length).forEach(i -> first[i + 1] = first[i] + sixths[i]);
    var chain = new double[first[sixths.length]][first[sixths.length]];
    for (int i = 0; i < sixths.length; i++) {
      for (int k = first[i]; k < first[i + 1] - 1; k++) {
        chain[k][k + 1] = 1;
      }
      for (int j = 0; j < sixths.length; j++) {
        chain[first[i + 1] - 1][first[j]] += jacobian[i][j];
      }
    }
    return Eigenvalues.of(chain, ModelKind.FLOW);
  }

  @Property(tries = 400, seed = "5")
  void theRootsAreThoseOfTheEquivalentChainOfOneOrder(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int size) {
    var random = new Random(seed);
    int[] sixths = random.ints(size, 1, PARTS + 1).toArray();
    double unit = Math.pow(10, random.nextInt(-2, 3));
    var jacobian = new double[size][];
    Arrays.setAll(
        jacobian,
        _ -> random.doubles(size).map(u -> u < 0.2 ? 0 : unit * random.nextGaussian()).toArray());
    Assume.that(Math.abs(LinearSolver.of(jacobian).determinant()) > 1e-6 * Math.pow(unit, size));
    double[] expected =
        chainEigenvalues(jacobian, sixths).stream()
            .mapToDouble(w -> PARTS * Math.abs(w.angle()))
            .filter(angle -> angle < 2.7)
            .sorted()
            .toArray();

    FractionalSpectrum spectrum =
        FractionalSpectrum.of(
            jacobian, Arrays.stream(sixths).mapToDouble(k -> (double) k / PARTS).toArray());

    assertThat(spectrum.verified()).isTrue();
    // The chain's eigenvalues lose digits where its roots differ by many decades.
    assertThat(
            spectrum.logarithms().stream()
                .mapToDouble(z -> Math.abs(z.im()))
                .filter(angle -> angle < 2.7)
                .toArray())
        .containsExactly(expected, within(1e-6));
  }
}
