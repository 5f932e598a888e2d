package org.trophic.continuation.diagram;

/**
 * What is known of a bifurcation beyond its type. NaN or the empty text marks what is unknown.
 *
 * @param kind such as {@code transcritical} or {@code pitchfork}
 * @param frequency the critical frequency or angle
 * @param transversality the derivative of the critical real part or modulus with respect to the
 *     parameter
 * @param status {@code ok}, or why the normal form is inconclusive
 */
public record NormalForm(
    String kind,
    double frequency,
    double coefficient,
    double coefficient2,
    Criticality criticality,
    double transversality,
    String status) {
  public static final String OK = "ok";
  public static final String DEGENERATE = "degenerate";
  public static final String NOT_SMOOTH = "not-smooth";
  public static final String RESONANT = "strong-resonance";
  public static final NormalForm NONE =
      new NormalForm("", Double.NaN, Double.NaN, Double.NaN, Criticality.NONE, Double.NaN, OK);

  public NormalForm withKind(String word) {
    return new NormalForm(
        word, frequency, coefficient, coefficient2, criticality, transversality, status);
  }

  public NormalForm withFrequency(double value) {
    return new NormalForm(
        kind, value, coefficient, coefficient2, criticality, transversality, status);
  }

  public NormalForm withCoefficient(double value) {
    return withCoefficients(value, Double.NaN);
  }

  public NormalForm withCoefficients(double first, double second) {
    return new NormalForm(kind, frequency, first, second, criticality, transversality, status);
  }

  public NormalForm with(Criticality side) {
    String word = side == Criticality.DEGENERATE ? DEGENERATE : status;
    return new NormalForm(kind, frequency, coefficient, coefficient2, side, transversality, word);
  }

  public NormalForm withTransversality(double speed) {
    return new NormalForm(kind, frequency, coefficient, coefficient2, criticality, speed, status);
  }

  public NormalForm withStatus(String word) {
    return new NormalForm(
        kind, frequency, coefficient, coefficient2, criticality, transversality, word);
  }
}
