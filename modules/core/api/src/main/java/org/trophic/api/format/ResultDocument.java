package org.trophic.api.format;

import org.trophic.api.result.Result;

/** A result, with what a file says about its origin. It is immutable. */
public final class ResultDocument {
  private final String analysis;
  private final String model;
  private final String version;
  private final Result result;

  /**
   * Gives a result its origin.
   *
   * @param analysis the analyzer's id
   * @param model the model's id or file name
   * @param version the version of Trophic that computed it
   * @param result what was found
   */
  public ResultDocument(String analysis, String model, String version, Result result) {
    this.analysis = analysis;
    this.model = model;
    this.version = version;
    this.result = result;
  }

  /** Returns the analyzer's id. */
  public String analysis() {
    return analysis;
  }

  /** Returns the model's id or file name. */
  public String model() {
    return model;
  }

  /** Returns the version of Trophic that computed it. */
  public String version() {
    return version;
  }

  /** Returns what was found. */
  public Result result() {
    return result;
  }
}
