package org.trophic.api.format;

import org.trophic.api.result.Result;

/** A result, together with the provenance that a file records. It is immutable. */
public final class ResultDocument {
  private final String analysis;
  private final String model;
  private final String version;
  private final Result result;
  private final String command;

  /**
   * Attaches its provenance to a result.
   *
   * @param analysis the analyzer's id
   * @param model the model's id or file name
   * @param version the version of Trophic that computed it
   * @param result what was found
   */
  public ResultDocument(String analysis, String model, String version, Result result) {
    this(analysis, model, version, result, "");
  }

  private ResultDocument(
      String analysis, String model, String version, Result result, String command) {
    this.command = command;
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

  /** Returns the command line that repeats the run, or the empty text if none is known. */
  public String command() {
    return command;
  }

  /** Returns this document with the command line that repeats its run. */
  public ResultDocument withCommand(String line) {
    return new ResultDocument(analysis, model, version, result, line);
  }

  /** Returns what was found. */
  public Result result() {
    return result;
  }
}
