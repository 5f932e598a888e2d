package org.trophic.analyzers.formulas.sheet;

import org.trophic.language.syntax.Node;

/**
 * One line of algebra: name = body.
 *
 * @param about the word for the table
 * @param name what later lines call it, or the empty text for the equation 0 = body
 * @param group the lines of a group are shown or withheld together; each set is one
 */
public record Formula(String about, String name, Node body, Meaning meaning, int group) {
  /** The group of named parts, each of which is shown while some line uses it. */
  public static final int PARTS = -1;

  /** The group that says where the equilibrium is. */
  public static final int PLACE = 0;

  /** The group of the Jacobian and all that follows from it. */
  public static final int STABILITY = 1;

  /** The group of the tests for a sink, a source and a saddle. */
  public static final int TYPE = 2;

  /** The group of the invasion numbers. The sets come after. */
  public static final int INVASION = 3;

  static Formula part(String name, Node body) {
    return new Formula("part", name, body, Meaning.Plain.PART, PARTS);
  }

  public Formula withBody(Node other) {
    return new Formula(about, name, other, meaning, group);
  }

  /** Tells whether the body is a test, and not a number. */
  public boolean isTest() {
    return meaning instanceof Meaning.Positive
        || meaning instanceof Meaning.Inequality
        || meaning == Meaning.Plain.REAL
        || meaning == Meaning.Plain.STABLE
        || meaning == Meaning.Plain.SOURCE
        || meaning == Meaning.Plain.SADDLE
        || meaning == Meaning.Plain.HYPERBOLIC
        || meaning == Meaning.Plain.TURING
        || meaning == Meaning.Plain.PREMISE
        || meaning == Meaning.Plain.GENUINE;
  }
}
