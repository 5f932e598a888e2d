package org.trophic.jobs;

/** A failure that is no fault of the input, and whose message is fit to show as it is. */
public final class ExplainedFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure in a sentence for the user. */
  public ExplainedFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
