package org.trophic.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.trophic.api.InputException;

/** A line of a model's text, to which an error that shows only during a run can point. */
@FunctionalInterface
public interface SourceLine {
  /** Returns an error that gives the place, the cause and a fix. */
  InputException error(String cause, String fix);

  /** Writes a number for a message, to six digits. */
  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
        : "undefined";
  }
}
