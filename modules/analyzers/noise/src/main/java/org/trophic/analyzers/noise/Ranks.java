package org.trophic.analyzers.noise;

/** Finds values by their rank, without sorting. */
final class Ranks {
  private Ranks() {}

  /**
   * Returns the value that sorting a subarray would put at an index, and leaves it there, with none
   * greater before it and none less after it.
   *
   * <p>Source: Hoare, Algorithm 65: Find, Communications of the ACM 4 (1961), 321-322.
   */
  static double select(double[] values, int from, int to, int place) {
    int left = from;
    int right = to;
    while (right - left > 1) {
      double pivot = values[place];
      int below = gatherBelow(values, left, right, pivot);
      if (place < below) {
        right = below;
      } else if (below > left) {
        left = below;
      } else {
        left = gatherBelow(values, left, right, Math.nextUp(pivot));
        // The pivot was the least. If it is infinite or undefined, not even its equals moved.
        right = place < left || left == below ? left : right;
      }
    }
    return values[place];
  }

  /**
   * Moves the values below a bound to the front of a subarray, and returns where they end. Every
   * value is swapped, since the processor would mispredict half the branches.
   */
  private static int gatherBelow(double[] values, int from, int to, double bound) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      end += value < bound ? 1 : 0;
    }
    return end;
  }
}
