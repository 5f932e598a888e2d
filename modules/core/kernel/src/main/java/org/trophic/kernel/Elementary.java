package org.trophic.kernel;

/**
 * Elementary functions as arithmetic in the graph, so that they vectorise and have the same digits
 * in every tier. They are within three units in the last place of {@link StrictMath}, except where
 * a method says otherwise.
 *
 * <p>Method: the argument is reduced with constants split into several doubles, and the rest is a
 * Taylor series economised with Chebyshev polynomials, its even and odd halves side by side.
 *
 * <p>Source: Cody and Waite, Software Manual for the Elementary Functions (1980).
 */
public final class Elementary {
  private static final long SIGN = Long.MIN_VALUE;
  private static final long FRACTION = (1L << 52) - 1;
  private static final long ONE_BITS = Double.doubleToLongBits(1);
  private static final long ROOT_HALF_BITS = Double.doubleToLongBits(Math.sqrt(0.5));
  private static final int BIAS = 1023;

  /** Adding this rounds to a whole number, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double LN2 = 0x1.62e42fefa39efp-1;
  private static final double LN2_REST = 0x1.abc9e3b39803fp-56;
  private static final double[] HALF_PI = {
    0x1.921fb54442d18p0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110
  };
  private static final double LARGEST_ANGLE = 0x1p45;

  /** (exp(r) - 1 - r) / r^2 for |r| up to ln(2)/2. */
  private static final double[] EXP_SERIES = {
    0.5000000000000001, 0.1666666666666667, 0.04166666666662413, 0.008333333333326136,
    0.001388888891721154, 0.00019841269874817515, 2.4801521299750923e-05, 2.75572554044176e-06,
    2.7620086491464514e-07, 2.5105215165649368e-08
  };

  /** (log((1 + s)/(1 - s)) - 2s) / s^3 in powers of s^2, for |s| up to 0.1716. */
  private static final double[] LOG_SERIES = {
    0.666666666666667,
    0.3999999999989881,
    0.28571428626261336,
    0.22222211091734861,
    0.18182892052552996,
    0.1533163001129441,
    0.14617522903566196
  };

  /** (sin(r) - r) / r^3 in powers of r^2, for |r| up to pi/4. */
  private static final double[] SIN_SERIES = {
    -0.16666666666666666,
    0.00833333333333095,
    -0.00019841269836759707,
    2.755731610306132e-06,
    -2.505113193826738e-08,
    1.5918135276690886e-10
  };

  /** (cos(r) - 1) / r^2 in powers of r^2, for |r| up to pi/4. */
  private static final double[] COS_SERIES = {
    -0.5,
    0.04166666666666664,
    -0.0013888888888880777,
    2.4801587293694825e-05,
    -2.7557315566764273e-07,
    2.0875886798171374e-09,
    -1.1368001863024335e-11
  };

  /** exp(x) = scale * (1 + excess). */
  private record Exponential(Value scale, Value excess) {}

  private Elementary() {}

  /** Returns exp(x): zero below about 1.6e-308, and infinite above about 1.3e308. */
  public static Value exp(Value x) {
    Exponential parts = exponential(x);
    return parts.excess.plus(1).roundedTimes(parts.scale);
  }

  private static Exponential exponential(Value x) {
    KernelGraph g = x.graph;
    // At the two bounds the exponent field becomes that of zero and of infinity.
    Value held = x.atLeast(g.constant(-BIAS * LN2)).atMost(g.constant((BIAS + 1) * LN2));
    Value shifted = held.timesPlus(g.constant(1 / LN2), g.constant(ROUNDER + BIAS));
    Value n = shifted.minus(ROUNDER + BIAS);
    Value r = n.timesPlus(g.constant(-LN2_REST), n.timesPlus(g.constant(-LN2), held));
    Value excess = r.roundedTimes(r).timesPlus(polynomial(r, EXP_SERIES), r);
    return new Exponential(shifted.shiftLeft(52), excess);
  }

  private static Value expMinusOne(Value x) {
    Exponential parts = exponential(x);
    return parts.scale.timesPlus(parts.excess, parts.scale.minus(1));
  }

  /** Returns the natural logarithm. */
  public static Value log(Value x) {
    KernelGraph g = x.graph;
    Value smallestNormal = g.constant(Double.MIN_NORMAL);
    Value normal = x.roundedTimes(x.ifLess(smallestNormal, g.constant(0x1p54), g.constant(1)));
    Value exponent =
        exponent(normal, 0).minus(x.ifLess(smallestNormal, g.constant(54), g.constant(0)));
    Value f = mantissa(normal).minus(1);
    Value s = f.over(f.plus(2));
    Value q = s.roundedTimes(s);
    // 2s = f - s f, which keeps the rounding of s out of the leading term.
    Value reduced = s.timesPlus(q.roundedTimes(polynomial(q, LOG_SERIES)).minus(f), f);
    Value value =
        exponent.timesPlus(g.constant(LN2), exponent.timesPlus(g.constant(LN2_REST), reduced));
    Value zero = g.constant(0);
    Value notPositive =
        x.ifEqual(zero, g.constant(Double.NEGATIVE_INFINITY), g.constant(Double.NaN));
    return zero.ifLess(x, x.ifLess(g.constant(Double.POSITIVE_INFINITY), value, x), notPositive);
  }

  /**
   * For a positive normal x = m 2^e with m between sqrt(1/2) and sqrt(2), returns e minus {@code
   * less}.
   */
  static Value exponent(Value x, int less) {
    return wholeNumber(centred(x).shiftRight(52), BIAS + less);
  }

  /** Returns the m of {@link #exponent}. */
  static Value mantissa(Value x) {
    return centred(x).and(FRACTION).plusBits(x.graph.bits(ROOT_HALF_BITS));
  }

  private static Value centred(Value x) {
    return x.plusBits(x.graph.bits(ONE_BITS - ROOT_HALF_BITS));
  }

  /**
   * Reads a value's bits as an integer below 2^52, and returns it minus {@code less}, as a double.
   */
  private static Value wholeNumber(Value bits, int less) {
    return bits.or(bits.graph.constant(0x1p52)).minus(0x1p52 + less);
  }

  /** Returns the whole number e with 2^e <= size < 2^(e + 1): -1023 at zero, 1024 if not finite. */
  public static Value binaryExponent(Value size) {
    return wholeNumber(size.abs().shiftRight(52), BIAS);
  }

  /** Returns 2 to the minus {@link #binaryExponent}: a factor that rescales with no rounding. */
  public static Value rescaler(Value size) {
    return size.graph.bits(2 * ONE_BITS).minusBits(size.and(~SIGN & ~FRACTION));
  }

  /** Returns base^exponent, with an error that grows as the logarithm of the result. */
  public static Value power(Value base, Value exponent) {
    KernelGraph g = base.graph;
    Value one = g.constant(1);
    Value half = exponent.roundedTimes(g.constant(0.5));
    Value signIfWhole = floor(half).ifEqual(half, one, g.constant(-1));
    Value signIfNegative = floor(exponent).ifEqual(exponent, signIfWhole, g.constant(Double.NaN));
    Value size = exp(exponent.roundedTimes(log(base.abs())));
    Value signed = size.roundedTimes(base.ifLess(g.constant(0), signIfNegative, one));
    return exponent.ifEqual(g.constant(0), one, signed);
  }

  /** Returns the largest whole number that is not above x. */
  public static Value floor(Value x) {
    KernelGraph g = x.graph;
    Value large = g.constant(0x1p52);
    Value rounder = x.and(SIGN).or(large);
    Value nearest = g.make(Instruction.ADD, x, rounder).minus(rounder);
    return x.abs().ifLess(large, x.ifLess(nearest, nearest.minus(1), nearest), x);
  }

  /** Returns the sine: NaN beyond 3.5e13, where a double no longer fixes the angle. */
  public static Value sin(Value x) {
    return sine(x, 0);
  }

  /** Returns the cosine, over the same angles as {@link #sin}. */
  public static Value cos(Value x) {
    return sine(x, 1);
  }

  private static Value sine(Value x, int quarterTurns) {
    KernelGraph g = x.graph;
    Value shifted = x.timesPlus(g.constant(2 / Math.PI), g.constant(ROUNDER));
    Value n = shifted.minus(ROUNDER);
    Value r = x;
    for (double part : HALF_PI) {
      r = n.timesPlus(g.constant(-part), r);
    }
    r = x.abs().ifLess(g.constant(LARGEST_ANGLE), r, g.constant(Double.NaN));
    Value q = r.roundedTimes(r);
    Value sin = r.roundedTimes(q).timesPlus(polynomial(q, SIN_SERIES), r);
    Value cos = q.timesPlus(polynomial(q, COS_SERIES), g.constant(1));
    Value quadrant = quarterTurns == 0 ? shifted : shifted.plus(quarterTurns);
    Value oneIfEven = quadrant.shiftLeft(63).or(g.constant(1));
    return oneIfEven.ifLess(g.constant(0), cos, sin).xor(quadrant.shiftLeft(62).and(SIGN));
  }

  static Value sinh(Value x) {
    KernelGraph g = x.graph;
    Value e = expMinusOne(x.abs().atMost(g.constant(40)));
    Value twice = x.abs().ifLess(g.constant(40), e.plus(e.over(e.plus(1))), exp(x.abs()));
    return twice.times(0.5).xor(x.and(SIGN));
  }

  static Value cosh(Value x) {
    Value e = exp(x.abs());
    return e.plus(e.reciprocal()).times(0.5);
  }

  static Value tanh(Value x) {
    Value e = expMinusOne(x.abs().atMost(x.graph.constant(20)).times(2));
    return e.over(e.plus(2)).xor(x.and(SIGN));
  }

  /** Returns the polynomial with these coefficients, the constant one first. */
  static Value polynomial(Value x, double... coefficients) {
    if (coefficients.length < 6) {
      return horner(x, coefficients, 0, 1);
    }
    Value square = x.roundedTimes(x);
    return x.timesPlus(horner(square, coefficients, 1, 2), horner(square, coefficients, 0, 2));
  }

  private static Value horner(Value x, double[] coefficients, int first, int stride) {
    Value constant = x.graph.constant(coefficients[first]);
    return first + stride < coefficients.length
        ? x.timesPlus(horner(x, coefficients, first + stride, stride), constant)
        : constant;
  }
}
