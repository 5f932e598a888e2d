package org.trophic.simulation;

/** How a run ended. */
public enum Outcome {
  OK("gave a value"),
  DIVERGED("diverged or left the model's domain"),
  TOO_LONG("needed too many steps"),
  UNDEFINED("gave no finite value"),
  NO_EQUILIBRIUM("did not settle on an equilibrium");

  private final String words;

  Outcome(String words) {
    this.words = words;
  }

  /** Returns the words that follow a number of runs. */
  public String words() {
    return words;
  }
}
