package org.trophic.api;

/** Where a script starts. */
public final class Trophic {
  private Trophic() {}

  /** Returns the version of Trophic that is running, such as {@code 1.2.0}. */
  public static String version() {
    return "0.1.0";
  }
}
