package org.trophic.orbits.paths;

import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;

/**
 * A periodic orbit of a flow.
 *
 * @param point one of its points: at time 0 of any forcing, and otherwise, unless the flow jumps,
 *     where the first state is largest
 * @param period its least period
 * @param multipliers the Floquet multipliers, largest first, without the 1 of an unforced cycle
 * @param curve points along one period, closely spaced, with one on each side of a jump
 */
@SuppressWarnings("ArrayRecordComponent")
public record LimitCycle(
    double[] point, double period, List<Complex> multipliers, List<Sample> curve) {
  /** The accuracy of a multiplier. One that is this near the unit circle may lie on it. */
  private static final double NEUTRAL = 1e-7;

  /** A point of a cycle, and a time at which it is passed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Sample(double time, double[] state) {}

  /** Returns the largest modulus among the multipliers, or NaN if there are none. */
  public double multiplier() {
    return multipliers.isEmpty() ? Double.NaN : multipliers.getFirst().abs();
  }

  public Stability stability() {
    return multipliers.stream().anyMatch(value -> Math.abs(value.abs() - 1) < NEUTRAL)
        ? Stability.NON_HYPERBOLIC
        : Stability.of(multipliers, ModelKind.MAP);
  }

  public double min(int state) {
    return curve.stream().mapToDouble(sample -> sample.state[state]).min().orElseThrow();
  }

  public double max(int state) {
    return curve.stream().mapToDouble(sample -> sample.state[state]).max().orElseThrow();
  }

  /** Returns the largest peak-to-peak amplitude of a state, as a fraction of its scale. */
  public double extent(double[] scales) {
    double extent = 0;
    for (int i = 0; i < scales.length; i++) {
      extent = Math.max(extent, (max(i) - min(i)) / scales[i]);
    }
    return extent;
  }

  /** Tells whether this is the same orbit as another, perhaps at a different phase. */
  public boolean isSameAs(LimitCycle other, double[] scales) {
    double allowed = 3e-3 * extent(scales);
    boolean same =
        Math.abs(period - other.period) < 1e-4 * period && stability() == other.stability();
    for (int i = 0; i < scales.length && same; i++) {
      same =
          Math.abs(min(i) - other.min(i)) + Math.abs(max(i) - other.max(i)) <= allowed * scales[i];
      same &= (max(i) == 0) == (other.max(i) == 0);
    }
    return same;
  }

  /** Returns this cycle in forward time, given that it was found with time running backward. */
  public LimitCycle reversed() {
    return new LimitCycle(
        point,
        period,
        multipliers.reversed().stream()
            .map(value -> value.im() == 0 ? Complex.real(1 / value.re()) : Complex.ONE.over(value))
            .toList(),
        curve.reversed().stream().map(each -> new Sample(period - each.time, each.state)).toList());
  }

  public static Sample sample(double time, double[] variables, int states) {
    return new Sample(time, Arrays.copyOf(variables, states));
  }
}
