package org.trophic.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.trophic.api.InputException;

/** Puts a failure into words for a user, with no stack trace. */
public final class Failures {
  private Failures() {}

  /** Returns the cause, and a suggested fix if one is known. */
  public static String describe(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
      root = root.getCause();
    }
    if (failure instanceof InputException || failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof ExplainedFailure) {
      return failure.getMessage() + place(root);
    }
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return describe(failure.getCause());
    }
    if (root instanceof OutOfMemoryError) {
      return "There is not enough memory for this: Java has "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Ask for fewer values or steps, or give it more, as with"
          + " TROPHIC_JAVA_OPTS=-Xmx8g.";
    }
    Throwable shown = failure.getMessage() == null ? root : failure;
    return "An internal error occurred, which was not caused by your input: "
        + shown.getClass().getSimpleName()
        + (shown.getMessage() == null ? "" : ": " + shown.getMessage())
        + place(root);
  }

  /**
   * Names the innermost code that is not Java's own, which shows whether a plug-in or Trophic
   * failed.
   */
  private static String place(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getModuleName() == null) {
        return " (in " + frame.getClassName() + ", line " + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}
