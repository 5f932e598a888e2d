package org.trophic.kernel;

/**
 * Where a block's numbers lie in its one array: a row after another, each with a place for every
 * lane.
 */
record Layout(int rows, int lanes) {
  /** Lanes are a multiple of this, which no vector is longer than. */
  private static final int FEWEST_LANES = 16;

  private static final int MOST_LANES = 64;

  /** A block of this many numbers stays in the first-level cache. */
  private static final int CACHED_NUMBERS = 6000;

  /**
   * Keeps rows from lying a multiple of 4096 bytes apart, where they would collide in the cache.
   */
  private static final int GAP = 8;

  /**
   * With the array's 16-byte header, this starts every row on a vector's boundary where the JVM
   * aligns objects to 32 bytes, as the command line has it do.
   */
  private static final int LEAD = 2;

  /** Returns the widest layout that suits a number of rows. */
  static Layout of(int rows) {
    int lanes = MOST_LANES;
    while (lanes > FEWEST_LANES && rows * lanes > CACHED_NUMBERS) {
      lanes /= 2;
    }
    return new Layout(rows, lanes);
  }

  int offset(int row) {
    return LEAD + row * (lanes + GAP);
  }

  int size() {
    return offset(rows);
  }
}
