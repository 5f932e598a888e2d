package org.trophic.continuation;

import java.util.List;

/**
 * Shortens steps as a test function nears zero. A step goes only a little past the zero that the
 * last one predicts. Where a function dips just across zero and back, the steps so shrink until
 * they resolve the dip, and both zeros are found.
 */
final class StepControl {
  private static final double OVERSHOOT = 1.3;
  private static final double SHORTEST = 4e-6;

  /**
   * A function that shortens this many steps in a row is noise, or decays without reaching zero.
   */
  private static final int PATIENCE = 50;

  private final int[] heldBack;

  StepControl(int tests) {
    heldBack = new int[tests];
  }

  /**
   * Returns the length of the next step, given the last step and the length that its curvature
   * allows.
   */
  double next(CurveSegment<?> last, double wanted) {
    double allowed = wanted;
    List<TestFunction> tests = last.from().system().tests();
    for (int k = 0; k < heldBack.length; k++) {
      double after = last.to().tests()[k];
      double ahead = last.length() * after / (last.from().tests()[k] - after);
      double limit = Math.max(SHORTEST, OVERSHOOT * ahead);
      if (!tests.get(k).steers() || !(ahead > 0) || limit >= wanted) {
        heldBack[k] = Math.max(0, heldBack[k] - (heldBack[k] < PATIENCE ? 1 : 0));
      } else if (heldBack[k] < PATIENCE) {
        heldBack[k] += 1;
        allowed = Math.min(allowed, limit);
      }
      if (heldBack[k] == PATIENCE && last.length() > 1e-3) {
        heldBack[k] = 0;
      }
    }
    return allowed;
  }
}
