package org.trophic.analyzers.formulas.sheet;

/** The ways in which an eigenvalue crosses the boundary of stability. */
public enum CrossingKind {
  FOLD("fold", "fold"),
  BRANCH_POINT("branch-point", "bp"),
  HOPF("hopf", "hopf"),
  FLIP("flip", "flip"),
  NEIMARK_SACKER("neimark-sacker", "ns");

  private final String word;
  private final String tag;

  CrossingKind(String word, String tag) {
    this.word = word;
    this.tag = tag;
  }

  /** Returns the word that tables use. */
  public String word() {
    return word;
  }

  /** Returns the subscript of a critical value. */
  public String tag() {
    return tag;
  }

  public boolean isOfPair() {
    return this == HOPF || this == NEIMARK_SACKER;
  }
}
