package org.trophic.engines.flows.equations;

import org.trophic.api.model.Expr;

/**
 * An expression whose value decides which form the equations take, or when an event fires.
 *
 * @param kind how the value is read as a mode
 * @param value the expression
 * @param mode the variable that holds the reading while a step is taken
 */
public record SwitchingFunction(Kind kind, Expr value, Expr mode) {
  /** How a guard's value is read. */
  public enum Kind {
    /** As its sign, where the rates are continuous: min, max and abs. */
    KINK,
    /** As its sign, where the rates may jump: comparisons and sign. */
    SWITCH,
    /** As its whole part: floor and mod. */
    STAIR,
    /** As -1 below zero and 1 otherwise: the trigger of an event. */
    TRIGGER
  }

  /** Returns the variable for the mode of a guard, under a name that no model can declare. */
  static Expr modeVariable(int index) {
    return Expr.variable("#mode" + index);
  }

  public double read(double number) {
    return switch (kind) {
      case KINK, SWITCH -> Math.signum(number) + 0.0;
      case STAIR -> Math.floor(number) + 0.0;
      case TRIGGER -> number >= 0 ? 1 : -1;
    };
  }

  /**
   * Returns how far a value lies outside the region of a mode, which is positive only if it is
   * outside.
   */
  public double excess(double number, double held) {
    if (kind == Kind.STAIR) {
      return number == held + 1 ? Double.MIN_NORMAL : Math.max(held - number, number - (held + 1));
    }
    if (kind == Kind.TRIGGER && number == 0 && held < 0) {
      return Double.MIN_NORMAL;
    }
    return held == 0 ? Math.abs(number) : -held * number;
  }
}
