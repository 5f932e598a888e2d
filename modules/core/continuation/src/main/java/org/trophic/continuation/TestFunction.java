package org.trophic.continuation;

/**
 * A function along a curve whose zeros are special points.
 *
 * @param locates whether its changes of sign are located and reported
 * @param steers whether steps shorten as it nears zero, so that no two zeros share a step
 */
public record TestFunction(String name, boolean locates, boolean steers) {
  /** Returns a smooth function with simple zeros. */
  public static TestFunction of(String name) {
    return new TestFunction(name, true, true);
  }

  /** Returns a continuous function that may also touch zero without crossing it. */
  public static TestFunction locating(String name) {
    return new TestFunction(name, true, false);
  }

  /** Returns a function that may jump, and only warns that a zero of another is near. */
  public static TestFunction steering(String name) {
    return new TestFunction(name, false, true);
  }
}
