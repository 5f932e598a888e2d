package org.trophic.project.results;

import org.jspecify.annotations.Nullable;

/** An analysis gave no result, though not through a fault of the project. The message says why. */
public final class AnalysisFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure in words that are fit to show. */
  public AnalysisFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
