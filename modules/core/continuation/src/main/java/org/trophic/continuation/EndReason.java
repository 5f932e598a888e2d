package org.trophic.continuation;

/** Why a curve stops. */
public enum EndReason {
  LEFT_RANGE("left the range"),
  LEFT_WINDOW("left the window"),
  CLOSED("closed"),
  /** A cycle shrinks onto an equilibrium or onto a cycle of shorter period. */
  COLLAPSED("joined a shorter cycle or an equilibrium"),
  /**
   * The kind of point that the curve consists of ceases to exist, as at a Bogdanov-Takens point.
   */
  BIFURCATION("ended at a bifurcation"),
  /** A cycle becomes a homoclinic or heteroclinic orbit. */
  LOOP("became a loop through an equilibrium"),
  EXTINCTION("lost a population"),
  NEUTRAL("is a family of neutral cycles"),
  ENDLESS_PERIOD("the period grew without bound"),
  TOO_FINE("needs a finer mesh than is allowed"),
  UNTRUSTED("the trivial multiplier drifted from 1"),
  TOO_UNSTABLE("grew too unstable to follow"),
  JUMP("met a jump in the equations"),
  NO_CONVERGENCE("no convergence"),
  TOO_MANY_STEPS("too many steps");

  private final String words;

  EndReason(String words) {
    this.words = words;
  }

  /** Returns the words that tables use. */
  public String words() {
    return words;
  }

  /**
   * Tells whether the continuation failed, so that the curve may extend further than was computed.
   */
  public boolean isFailure() {
    return this == NO_CONVERGENCE
        || this == TOO_MANY_STEPS
        || this == TOO_FINE
        || this == UNTRUSTED;
  }
}
