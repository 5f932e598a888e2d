package org.trophic.language.syntax;

import org.jspecify.annotations.Nullable;

/** The operators that group from the left. */
public enum Operator {
  /** Either test holds. */
  OR("or", Level.OR),
  /** Both tests hold. */
  AND("and", Level.AND),
  /** Below. */
  LESS("<", Level.COMPARISON),
  /** At most. */
  LESS_OR_EQUAL("<=", Level.COMPARISON),
  /** Above. */
  GREATER(">", Level.COMPARISON),
  /** At least. */
  GREATER_OR_EQUAL(">=", Level.COMPARISON),
  /** Equal. */
  EQUAL("==", Level.COMPARISON),
  /** Not equal. */
  NOT_EQUAL("!=", Level.COMPARISON),
  /** Plus. */
  ADD("+", Level.SUM),
  /** Minus. */
  SUBTRACT("-", Level.SUM),
  /** Times. */
  MULTIPLY("*", Level.PRODUCT),
  /** Over. */
  DIVIDE("/", Level.PRODUCT);

  /**
   * The precedence levels of the parts of an expression, from the loosest binding to the tightest.
   */
  public enum Level {
    /** {@code a or b}. */
    OR,
    /** {@code a and b}. */
    AND,
    /** {@code a < b}. */
    COMPARISON,
    /** {@code a + b}. */
    SUM,
    /** {@code a*b}, and {@code -a}. */
    PRODUCT,
    /** {@code a^b}. */
    POWER,
    /** A number, a name or a call. */
    ATOM
  }

  private final String sign;
  private final Level level;

  Operator(String sign, Level level) {
    this.sign = sign;
    this.level = level;
  }

  /** Returns how it is written in model text. */
  public String sign() {
    return sign;
  }

  /** Returns how tightly it binds. */
  public Level level() {
    return level;
  }

  static @Nullable Operator withSign(String sign) {
    for (Operator operator : values()) {
      if (operator.sign.equals(sign)) {
        return operator;
      }
    }
    return null;
  }
}
