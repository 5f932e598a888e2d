package org.trophic.analyzers.formulas.sheet;

import java.util.List;
import java.util.OptionalInt;
import org.trophic.language.syntax.Node;

/** What a formula claims, in a form that numbers can confirm. */
public sealed interface Meaning {
  /** Claims that carry no further data. */
  enum Plain implements Meaning {
    /** A piece of other formulas, which is confirmed through them. */
    PART,
    /** An equation that holds at the equilibrium. */
    EQUATION,
    /** Holds where the equilibrium is real. */
    REAL,
    EIGENVALUE,
    /** The eigenvalue 0, or the multiplier 1, that a conserved total adds. */
    OF_TOTAL,
    CHARACTERISTIC,
    STABLE,
    SOURCE,
    SADDLE,
    HYPERBOLIC,
    /** Holds where only diffusion makes the equilibrium unstable. */
    TURING,
    /** A test under which another formula has its meaning. */
    PREMISE,
    /** On a set, holds where the critical pair is complex and not strongly resonant. */
    GENUINE,
    /** On a set, the sum of the critical pair. */
    PAIR_SUM
  }

  /** The value of a state. */
  record State(int index) implements Meaning {}

  /** An entry of the Jacobian. */
  record Entry(int row, int column) implements Meaning {}

  /** An entry of one of the {@link DelayMatrices}. */
  record DelayEntry(int matrix, int row, int column) implements Meaning {}

  /**
   * The characteristic equation of a flow with delays.
   *
   * @param factors those that have one exponential
   * @param unsolved how many have more
   */
  record DelayCharacteristic(List<DelayFactor> factors, int unsolved) implements Meaning {}

  /** Holds where these states are positive, and, if so said, the equilibrium is also stable. */
  record Positive(List<Integer> states, boolean andStable) implements Meaning {}

  /** Holds where a criterion, as the textbook has it, is above zero. */
  record Inequality(Node criterion) implements Meaning {}

  /** Is above 1 where these absent states grow together, provided that the premise holds. */
  record Invasion(List<Integer> states, Node premise) implements Meaning {}

  /**
   * A bifurcation set.
   *
   * @param parameter the one whose critical value this is; if there is none, the formula is zero on
   *     the set
   * @param candidate whether it is a factor of a resultant, and so may belong to no equilibrium
   */
  record Threshold(CrossingKind type, OptionalInt parameter, boolean candidate)
      implements Meaning {}
}
