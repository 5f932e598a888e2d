package org.trophic.engines.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trophic.numerics.Matrices;

class ProductSpectrumTest {
  /** Triangular factors between random frames hide the products of their diagonals. */
  @Property(tries = 40, seed = "1")
  void eigenvaluesFarApartKeepTheirDigits(
      @ForAll @IntRange(min = 2, max = 5) int size, @ForAll long seed) {
    var random = new Random(seed);
    double[][] first = frame(size, random);
    double[][] frame = first;
    var growths = new double[size];
    var factors = new ArrayList<double[][]>();
    for (int k = 0; k < 400; k++) {
      var triangle = new double[size][size];
      for (int i = 0; i < size; i++) {
        double growth = 2 - i + random.nextDouble();
        growths[i] += growth;
        triangle[i][i] = Math.exp(growth);
        for (int j = i + 1; j < size; j++) {
          triangle[i][j] = random.nextGaussian();
        }
      }
      double[][] next = k == 399 ? first : frame(size, random);
      factors.add(Matrices.times(Matrices.times(next, triangle), Matrices.transposed(frame)));
      frame = next;
    }

    // The largest is near exp(1000), so the product itself would overflow.
    assertThat(ProductSpectrum.of(factors).stream().mapToDouble(Multiplier::growth).toArray())
        .containsExactly(growths, within(1e-9));
  }

  private static double[][] frame(int size, Random random) {
    var matrix = new double[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, _ -> random.nextGaussian()));
    return ProductSpectrum.triangulate(matrix);
  }
}
