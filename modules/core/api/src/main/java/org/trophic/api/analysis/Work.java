package org.trophic.api.analysis;

/**
 * A stage of an analysis, cut into chunks. It is plain data, so that it can be sent to another
 * machine, and so that finished chunks can be recognised when a run is resumed.
 */
public final class Work {
  private final String stage;
  private final int count;
  private final double[] input;

  private Work(String stage, int count, double[] input) {
    this.stage = stage;
    this.count = count;
    this.input = input;
  }

  /**
   * Describes a stage.
   *
   * @param stage its name, which progress bars show, such as "Following orbits"
   * @param count the number of chunks, which must not depend on the machine
   * @param input what the chunks need from earlier stages
   */
  public static Work of(String stage, int count, double... input) {
    return new Work(stage, count, input.clone());
  }

  /** Returns the stage's name. */
  public String stage() {
    return stage;
  }

  /** Returns the number of chunks. */
  public int count() {
    return count;
  }

  /** Returns a copy of what the chunks need from earlier stages. */
  public double[] input() {
    return input.clone();
  }
}
