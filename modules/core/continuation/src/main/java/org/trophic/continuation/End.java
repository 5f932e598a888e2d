package org.trophic.continuation;

/** Why a curve stops. */
public enum End {
  LEFT_RANGE("left the range"),
  LEFT_WINDOW("left the window"),
  CLOSED("closed"),
  /** A cycle shrinks onto an equilibrium or onto a cycle of shorter period. */
  COLLAPSED("joined a shorter cycle or an equilibrium"),
  /** The curve's own kind of point ceases to exist, as at a Bogdanov-Takens point. */
  BIFURCATION("ended at a bifurcation"),
  TOO_UNSTABLE("grew too unstable to follow"),
  JUMP("met a jump in the equations"),
  NO_CONVERGENCE("no convergence"),
  TOO_MANY_STEPS("too many steps");

  private final String words;

  End(String words) {
    this.words = words;
  }

  /** Returns the words that tables use. */
  public String words() {
    return words;
  }

  /** Tells whether the curve may well go on, unseen. */
  public boolean isFailure() {
    return this == NO_CONVERGENCE || this == TOO_MANY_STEPS;
  }
}
