package org.trophic.equilibria;

/** Counts work in interval operations, so that a search stops at the same point on any machine. */
final class SearchBudget {
  private static final long BETWEEN_CHECKPOINTS = 100_000;

  private final Runnable checkpoint;
  private long spent;
  private long limit;
  private long nextCheckpoint;

  SearchBudget(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  /** Starts a stage that may do this much work. */
  void allow(double operations) {
    limit = spent + (long) operations;
  }

  void spend(long operations) {
    spent += operations;
    if (spent >= nextCheckpoint) {
      nextCheckpoint = spent + BETWEEN_CHECKPOINTS;
      checkpoint.run();
    }
  }

  /** Charges for the factorisation of a dense matrix. */
  void spendOnMatrix(int size) {
    spend(ofMatrix(size));
  }

  static long ofMatrix(int size) {
    return 10 + (long) size * size * (size + 8) / 32;
  }

  boolean isSpent() {
    return spent >= limit;
  }
}
