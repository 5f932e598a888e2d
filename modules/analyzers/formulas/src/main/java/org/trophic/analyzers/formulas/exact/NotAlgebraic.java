package org.trophic.analyzers.formulas.exact;

/** Says, as a clause, what keeps a model from being solved exactly. */
public final class NotAlgebraic extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotAlgebraic(String reason) {
    super(reason, null, false, false);
  }
}
