package org.trophic.text;

/** The largest input that is read. Each limit is far above real use, and fits a 256 MB heap. */
public final class InputLimits {
  /** Characters in a model's text. */
  public static final int CHARACTERS = 1_000_000;

  /** Brackets, signs and powers inside one another. */
  public static final int NESTING = 200;

  /** States, with each step of each lag counted as one. */
  public static final int STATES = 2_000;

  /** Steps of one lag. */
  public static final int LAG = 1_000;

  /** Events, and also defaults for options. */
  public static final int EVENTS = 1_000;

  /** Operations in a model, once each call of a function is written out. */
  public static final int OPERATIONS = 200_000;

  private InputLimits() {}
}
