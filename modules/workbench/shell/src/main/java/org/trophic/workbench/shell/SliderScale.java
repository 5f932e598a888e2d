package org.trophic.workbench.shell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.settings.ParameterRanges;

/**
 * The values that a slider runs through.
 *
 * @param range its ends
 * @param logarithmic whether equal distances are equal ratios; the ends are then positive
 */
public record SliderScale(Range range, boolean logarithmic) {
  /** Refuses a logarithmic scale that reaches zero. */
  public SliderScale {
    if (logarithmic && range.from() <= 0) {
      throw new IllegalArgumentException("A logarithmic scale needs positive ends");
    }
  }

  /** Returns a parameter's declared range, or else the one over which an analysis would vary it. */
  public static SliderScale ofParameter(Variable parameter, double value) {
    Range range = parameter.range().orElseGet(() -> ParameterRanges.around(value));
    return new SliderScale(range, parameter.range().isEmpty() && range.from() > 0);
  }

  /** Returns a state's declared range, or else one from zero to twice its start value. */
  public static SliderScale ofStart(Variable variable, double value) {
    double far = value == 0 || !Double.isFinite(2 * value) ? 1 : 2 * value;
    return new SliderScale(
        variable.range().orElse(new Range(Math.min(0, far), Math.max(0, far))), false);
  }

  /** Returns how far along a value lies, from 0 to 1. */
  public double fraction(double value) {
    double inside = Math.clamp(value, range.from(), range.to());
    return logarithmic
        ? StrictMath.log(inside / range.from()) / StrictMath.log(range.to() / range.from())
        : (inside - range.from()) / range.width();
  }

  /**
   * Returns the value at one of a number of steps, with just enough digits to distinguish the
   * steps.
   */
  public double at(int step, int steps) {
    if (step <= 0 || step >= steps) {
      return step <= 0 ? range.from() : range.to();
    }
    double value = exactlyAt((double) step / steps);
    return rounded(value, exactlyAt((step + 1.0) / steps) - value);
  }

  private double exactlyAt(double fraction) {
    return logarithmic
        ? range.from() * StrictMath.pow(range.to() / range.from(), fraction)
        : range.at(fraction);
  }

  /** Returns the shortest decimal within half a resolution of a value. */
  public static double rounded(double value, double resolution) {
    if (!(resolution > 0) || !Double.isFinite(value) || !Double.isFinite(resolution)) {
      return value;
    }
    int decimals = (int) -Math.floor(StrictMath.log10(resolution) + 1e-9);
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
