package org.trophic.project.results;

import org.jspecify.annotations.Nullable;

/** An analysis gave no result, although the project has no error. The message says why. */
public final class AnalysisFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure with a message that can be shown to the user. */
  public AnalysisFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
