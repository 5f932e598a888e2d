package org.trophic.analyzers.noise;

/** Finds values by their rank, without sorting. */
final class Ranks {
  private Ranks() {}

  /**
   * Returns the value that sorting a stretch would put at a place, and leaves it there, with none
   * greater before it and none less after it.
   *
   * <p>Source: Hoare, Algorithm 65: Find, Communications of the ACM 4 (1961), 321-322.
   */
  static double select(double[] values, int from, int to, int place) {
    int left = from;
    int right = to - 1;
    while (left < right) {
      double pivot = values[place];
      int i = left;
      int j = right;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (pivot < values[j]) {
          j--;
        }
        if (i <= j) {
          double spare = values[i];
          values[i++] = values[j];
          values[j--] = spare;
        }
      }
      left = j < place ? i : left;
      right = place < i ? j : right;
    }
    return values[place];
  }
}
