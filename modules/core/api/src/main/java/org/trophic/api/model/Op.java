package org.trophic.api.model;

/** What a node of the expression graph computes. Later releases may add operations. */
public enum Op {
  /** A number. */
  CONSTANT(0),
  /** A state, a parameter or a noise, by name. */
  VARIABLE(0),
  /** The time of a flow, or the step number of a map. */
  TIME(0),
  /** a + b. */
  ADD(2),
  /** a - b. */
  SUBTRACT(2),
  /** a * b. */
  MULTIPLY(2),
  /** a / b. */
  DIVIDE(2),
  /** -a. */
  NEGATE(1),
  /** a to the power b. */
  POWER(2),
  /** The exponential. */
  EXP(1),
  /** The natural logarithm. */
  LOG(1),
  /** The logarithm to base 10. */
  LOG10(1),
  /** The square root. */
  SQRT(1),
  /** The absolute value. */
  ABS(1),
  /** -1, 0 or 1. */
  SIGN(1),
  /** The smaller of two. */
  MIN(2),
  /** The larger of two. */
  MAX(2),
  /** The largest whole number that is not above a. */
  FLOOR(1),
  /** a - b floor(a / b), which takes the divisor's sign. */
  MOD(2),
  /** The sine. */
  SIN(1),
  /** The cosine. */
  COS(1),
  /** The tangent. */
  TAN(1),
  /** The inverse sine. */
  ASIN(1),
  /** The inverse cosine. */
  ACOS(1),
  /** The inverse tangent. */
  ATAN(1),
  /** The angle of the point (b, a). */
  ATAN2(2),
  /** The hyperbolic sine. */
  SINH(1),
  /** The hyperbolic cosine. */
  COSH(1),
  /** The hyperbolic tangent. */
  TANH(1),
  /** The gamma function. */
  GAMMA(1),
  /** Derivative number a + 1 of the logarithm of the gamma function, at b. */
  POLYGAMMA(2),
  /** 1 if a is below b, else 0. */
  LESS(2),
  /** 1 if a is at most b, else 0. */
  LESS_OR_EQUAL(2),
  /** 1 if a equals b, else 0. */
  EQUAL(2),
  /** 1 unless a equals b, else 0. */
  NOT_EQUAL(2),
  /** b where a is not zero, else c. */
  IF(3);

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  /** Returns the number of operands. */
  public int arity() {
    return arity;
  }

  /** Returns the operation's value, the same on every machine. Unused operands are ignored. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case CONSTANT, VARIABLE, TIME -> throw new IllegalStateException(this + " has no operands");
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case NEGATE -> -a;
      case POWER -> b == 2 ? a * a : b == 3 ? a * a * a : StrictMath.pow(a, b);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case LOG10 -> StrictMath.log10(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case FLOOR -> Math.floor(a);
      case MOD -> mod(a, b);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      case ATAN2 -> StrictMath.atan2(a, b);
      case SINH -> StrictMath.sinh(a);
      case COSH -> StrictMath.cosh(a);
      case TANH -> StrictMath.tanh(a);
      case GAMMA -> GammaFunctions.gamma(a);
      case POLYGAMMA -> GammaFunctions.polygamma((int) a, b);
      case LESS -> a < b ? 1 : 0;
      case LESS_OR_EQUAL -> a <= b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case NOT_EQUAL -> a != b ? 1 : 0;
      case IF -> a != 0 ? b : c;
    };
  }

  private static double mod(double a, double b) {
    double remainder = a % b;
    return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder + 0.0;
  }
}
