package org.trophic.continuation.diagram;

/** The kinds of special point. */
public enum BifurcationType {
  FOLD("fold", "LP", "fold"),
  BRANCH_POINT("branch-point", "BP", "branch point"),
  FLIP("flip", "PD", "flip"),
  NEIMARK_SACKER("neimark-sacker", "NS", "Neimark-Sacker point"),
  HOPF("hopf", "H", "Hopf point"),
  CYCLE_FOLD("cycle-fold", "LPC", "fold of cycles"),
  CYCLE_BRANCH_POINT("cycle-branch-point", "BPC", "branch point of cycles"),
  PERIOD_DOUBLING("period-doubling", "PD", "period doubling"),
  TORUS("torus", "TR", "torus point"),
  HOMOCLINIC("homoclinic", "Hom", "homoclinic loop"),
  HETEROCLINIC("heteroclinic", "Het", "heteroclinic loop"),
  BOGDANOV_TAKENS("bogdanov-takens", "BT", "Bogdanov-Takens point"),
  CUSP("cusp", "CP", "cusp"),
  GENERALIZED_HOPF("generalized-hopf", "GH", "generalized Hopf point"),
  ZERO_HOPF("zero-hopf", "ZH", "zero-Hopf point"),
  DOUBLE_HOPF("double-hopf", "HH", "double Hopf point"),
  GENERALIZED_FLIP("generalized-flip", "GPD", "generalized flip"),
  CHENCINER("chenciner", "CH", "Chenciner point"),
  FOLD_FLIP("fold-flip", "LPPD", "fold-flip point"),
  RESONANCE_1_1("resonance-1:1", "R1", "1:1 resonance"),
  RESONANCE_1_2("resonance-1:2", "R2", "1:2 resonance"),
  RESONANCE_1_3("resonance-1:3", "R3", "1:3 resonance"),
  RESONANCE_1_4("resonance-1:4", "R4", "1:4 resonance");

  private final String word;
  private final String label;
  private final String noun;

  BifurcationType(String word, String label, String noun) {
    this.word = word;
    this.label = label;
    this.noun = noun;
  }

  /** Returns the word that tables use. */
  public String word() {
    return word;
  }

  /** Returns the customary letters, for figures. */
  public String label() {
    return label;
  }

  /** Returns the name in a sentence. */
  public String noun() {
    return noun;
  }
}
