package org.trophic.language.syntax;

import java.util.List;
import org.trophic.language.syntax.ModelSyntax.Purpose;

/**
 * An equation or a definition.
 *
 * @param right the tokens from its equals sign on
 */
record Entry(LeftSide left, Purpose purpose, List<Token> right, Reading reading) {
  /** How the right side gives the value. */
  enum Reading {
    AS_WRITTEN,
    /** It is the rate per head. */
    PER_CAPITA,
    /** It is a rate per head that stays constant between whole times, so the model is a map. */
    PIECEWISE_CONSTANT,
    /** It is a sum of multiples of {@code dt} and of Wiener increments. */
    DIFFERENTIAL
  }

  Entry withLeft(LeftSide other) {
    return new Entry(other, purpose, right, reading);
  }

  boolean isEquation() {
    return left.form() == LeftSide.Form.RATE || left.form() == LeftSide.Form.NEXT_VALUE;
  }
}
