package org.trophic.analyzers.sensitivity;

/** Why a model has no linear prediction, as a sentence for its user. */
final class NoPrediction extends Exception {
  private static final long serialVersionUID = 1;

  NoPrediction(String sentence) {
    super(sentence);
  }
}
