package org.trophic.analyzers.influence;

import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol's sequence with Owen's scrambling, so that independent copies give an honest error.
 *
 * <p>Source: the scrambling by a hash is Burley's, Journal of Computer Graphics Techniques 9(4)
 * (2020).
 */
final class ScrambledSobol {
  private final SobolSequenceGenerator sequence;
  private final int[] keys;

  ScrambledSobol(int dimension, long seed, int first) {
    sequence = new SobolSequenceGenerator(dimension);
    keys = new SplittableRandom(seed).ints(dimension).toArray();
    if (first > 0) {
      sequence.skipTo(first - 1);
    }
  }

  double[] next() {
    double[] point = sequence.nextVector();
    for (int d = 0; d < point.length; d++) {
      int bits = Integer.reverse((int) (long) (point[d] * 0x1p32)) + keys[d];
      bits ^= bits * 0x6c50b47c;
      bits ^= bits * 0xb82f1e52;
      bits ^= bits * 0xc7afe638;
      bits ^= bits * 0x8d22f6e6;
      point[d] = (Integer.toUnsignedLong(Integer.reverse(bits)) + 0.5) * 0x1p-32;
    }
    return point;
  }
}
