package org.trophic.analyzers.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StatisticsTest {
  @Property(tries = 300, seed = "5")
  void selectionFindsWhatSortingWouldAmongTiesAndInfinities(@ForAll long seed) {
    var random = new Random(seed);
    double[] values = random.ints(random.nextInt(1, 60), -3, 9).mapToDouble(k -> 6.0 / k).toArray();
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int place = random.nextInt(values.length);

    assertThat(Ranks.select(values, 0, values.length, place)).isEqualTo(sorted[place]);
    Arrays.sort(values, 0, place);
    Arrays.sort(values, place + 1, values.length);
    assertThat(values).isEqualTo(sorted);
  }

  /** Passes values in uneven pieces through samples that are written and read. */
  private static Sample sampleOf(double[] values, Random random) {
    var all = new Sample(1);
    for (int from = 0; from < values.length; ) {
      int to = Math.min(values.length, from + 1 + random.nextInt(200));
      var part = new Sample(1);
      part.add(
          random.nextInt(Sample.GROUPS),
          false,
          new double[][] {Arrays.copyOfRange(values, from, to)},
          to - from);
      var packet = new Packet();
      part.write(packet);
      all.merge(new Packet(packet.written()));
      from = to;
    }
    return all;
  }

  @Property(tries = 60, seed = "1")
  void momentsKeepTheirDigitsAtAnyScaleAndBesideALargeMean(
      @ForAll long seed, @ForAll @IntRange(min = -900, max = 900) int power) {
    var random = new Random(seed);
    double[] plain = random.ints(500, 0, 40).mapToDouble(k -> k * k).toArray();
    double mean = Arrays.stream(plain).average().orElseThrow();
    var central = new double[5];
    Arrays.setAll(
        central, p -> Arrays.stream(plain).map(x -> Math.pow(x - mean, p)).average().orElseThrow());

    Moments found =
        sampleOf(Arrays.stream(plain).map(x -> Math.scalb(1e10 + x, power)).toArray(), random)
            .whole();

    // The means of the pieces are rounded to 2e-6, compared with a standard deviation of 460.
    assertThat(Math.scalb(found.mean(0), -power) - 1e10).isCloseTo(mean, within(2e-5));
    assertThat(Math.scalb(found.sd(0), -power))
        .isCloseTo(Math.sqrt(central[2] * 500 / 499), within(2e-5));
    assertThat(found.skewness(0)).isCloseTo(central[3] / Math.pow(central[2], 1.5), within(1e-7));
    assertThat(found.kurtosis(0)).isCloseTo(central[4] / central[2] / central[2] - 3, within(1e-7));
  }

  @Property(tries = 100, seed = "1")
  void quantilesLieWithinTheirStatedBoundAndHistogramsAreExact(
      @ForAll long seed,
      @ForAll @IntRange(min = -900, max = 900) int power,
      @ForAll @IntRange(max = 3) int shape) {
    var random = new Random(seed);
    var values = new double[1001];
    for (int k = 0; k < values.length; k++) {
      double z = random.nextGaussian();
      values[k] =
          Math.scalb(new double[] {z, 1e9 + z, -Math.exp(5 * z), Math.max(0, z)}[shape], power);
    }

    Distribution found = sampleOf(values, random).distribution(0);

    Arrays.sort(values);
    for (int rank : new int[] {0, 125, 500, 875, 1000}) {
      Distribution.Quantile quantile = found.quantile(rank / 1000.0);
      assertThat(quantile.value()).isCloseTo(values[rank], within(quantile.within()));
      assertThat(quantile.within()).isLessThanOrEqualTo((values[1000] - values[0]) / 2000);
      assertThat(quantile.within()).isLessThanOrEqualTo(0.04 * Math.abs(values[rank]));
    }
    Distribution.Histogram bars = found.histogram(20);
    assertThat(Arrays.stream(bars.counts()).sum()).isEqualTo(values.length);
    for (int bar = 0; bar < bars.counts().length; bar++) {
      double from = bars.edges()[bar];
      double to = bars.edges()[bar + 1];
      assertThat(bars.counts()[bar])
          .isEqualTo((double) Arrays.stream(values).filter(x -> from <= x && x < to).count());
    }
  }
}
