package org.trophic.language.syntax;

import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Op;

/**
 * The words that the language knows. A name that a model declares takes precedence over each of
 * them.
 */
public final class Vocabulary {
  /**
   * A built-in function.
   *
   * @param name what is typed
   * @param op what it computes
   * @param arguments their usual names, as {@code a, b}
   * @param meaning a few words for an editor's list
   */
  public record Function(String name, Op op, String arguments, String meaning) {}

  /** The words that may start a line. */
  public static final List<String> KEYWORDS =
      List.of(
          "title",
          "about",
          "cite",
          "param",
          "state",
          "history",
          "space",
          "boundary",
          "index",
          "noise",
          "input",
          "output",
          "condition",
          "when",
          "every",
          "rate",
          "default");

  /** The built-in functions. Where two compute the same, the first is the one that is printed. */
  public static final List<Function> FUNCTIONS =
      List.of(
          new Function("exp", Op.EXP, "x", "exponential"),
          new Function("log", Op.LOG, "x", "natural logarithm"),
          new Function("ln", Op.LOG, "x", "natural logarithm"),
          new Function("log10", Op.LOG10, "x", "logarithm to base 10"),
          new Function("sqrt", Op.SQRT, "x", "square root"),
          new Function("abs", Op.ABS, "x", "absolute value"),
          new Function("sign", Op.SIGN, "x", "-1, 0 or 1"),
          new Function("min", Op.MIN, "a, b", "the smallest of two or more"),
          new Function("max", Op.MAX, "a, b", "the largest of two or more"),
          new Function("floor", Op.FLOOR, "x", "the largest whole number not above x"),
          new Function("mod", Op.MOD, "a, b", "remainder, with the sign of b"),
          new Function("sin", Op.SIN, "x", "sine"),
          new Function("cos", Op.COS, "x", "cosine"),
          new Function("tan", Op.TAN, "x", "tangent"),
          new Function("asin", Op.ASIN, "x", "inverse sine"),
          new Function("acos", Op.ACOS, "x", "inverse cosine"),
          new Function("atan", Op.ATAN, "x", "inverse tangent"),
          new Function("atan2", Op.ATAN2, "y, x", "angle of the point (x, y)"),
          new Function("sinh", Op.SINH, "x", "hyperbolic sine"),
          new Function("cosh", Op.COSH, "x", "hyperbolic cosine"),
          new Function("tanh", Op.TANH, "x", "hyperbolic tangent"),
          new Function("gammafn", Op.GAMMA, "x", "gamma function"),
          new Function("polygamma", Op.POLYGAMMA, "k, x", "derivative k + 1 of log(gammafn(x))"),
          new Function("if", Op.IF, "test, a, b", "a where the test holds, else b"));

  private Vocabulary() {}

  /** Returns the built-in function of this name. */
  public static Optional<Function> function(String name) {
    for (Function function : FUNCTIONS) {
      if (function.name().equals(name)) {
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }

  /** Returns the name of the function that computes an operation. */
  public static String nameOf(Op op) {
    for (Function function : FUNCTIONS) {
      if (function.op() == op) {
        return function.name();
      }
    }
    throw new IllegalArgumentException(op + " is not a function");
  }

  /** Tells whether the rest of a keyword's line is free text. */
  static boolean takesText(String keyword) {
    return keyword.equals("title") || keyword.equals("about") || keyword.equals("cite");
  }
}
