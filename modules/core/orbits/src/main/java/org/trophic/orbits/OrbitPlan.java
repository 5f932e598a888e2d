package org.trophic.orbits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophic.api.model.Expr;

/**
 * How long to follow orbits, and what to measure on them. What is not asked for costs nothing.
 *
 * @param dropped the steps or time discarded as transient: exact if given, and adapted to each
 *     orbit if not
 * @param used the steps or time then measured, likewise
 * @param effort how much the defaults may cost
 * @param exponents how many Lyapunov exponents are wanted, from the largest down
 * @param classify whether the regime, period, extremes and extinct species are wanted
 * @param keep how many samples of the attractor are wanted, at most; this implies classifying
 * @param averages expressions whose long-run means are wanted; this implies classifying
 * @param section where a flow is sampled, as the user wrote it; by default at local maxima
 * @param every the spacing of a flow's trace
 * @param solver how a flow is integrated
 * @param seed the seed of the noise
 * @param testsForChaos whether a flow's irregular orbits get a second pass, to determine their
 *     regime
 */
public record OrbitPlan(
    OptionalDouble dropped,
    OptionalDouble used,
    Effort effort,
    int exponents,
    boolean classify,
    int keep,
    List<Expr> averages,
    Optional<String> section,
    OptionalDouble every,
    SolverSettings solver,
    long seed,
    boolean testsForChaos) {

  /** How much the default durations may cost. */
  public enum Effort {
    /** A rough answer while a slider moves. Even given durations may be cut. */
    DRAFT,
    /** One of a very large number of orbits, such as those of the cells of a parameter chart. */
    GRID,
    /** One of a few thousand orbits. */
    SWEEP,
    /** One of a few orbits, whose exponents should be good to three decimals. */
    SINGLE;

    /** Returns the effort that suits a number of orbits. */
    public static Effort of(long orbits, boolean draft) {
      return draft ? DRAFT : orbits <= 16 ? SINGLE : orbits <= 10_000 ? SWEEP : GRID;
    }
  }

  /** Returns a plan that measures nothing yet. */
  public static OrbitPlan of(RunSettings run, Effort effort) {
    OptionalDouble used =
        run.steps().isPresent() ? OptionalDouble.of((double) run.steps().getAsLong()) : run.time();
    return new OrbitPlan(
        run.dropped(),
        used,
        effort,
        0,
        false,
        0,
        List.of(),
        Optional.empty(),
        OptionalDouble.empty(),
        run.solver(),
        run.seed(),
        true);
  }

  /** Changes the steps or time measured. */
  public OrbitPlan lasting(OptionalDouble duration) {
    return new OrbitPlan(
        dropped,
        duration,
        effort,
        exponents,
        classify,
        keep,
        averages,
        section,
        every,
        solver,
        seed,
        testsForChaos);
  }

  /** Fixes both the steps or time discarded and those measured. */
  public OrbitPlan timed(double transientLength, double duration) {
    return new OrbitPlan(
        OptionalDouble.of(transientLength),
        OptionalDouble.of(duration),
        effort,
        exponents,
        classify,
        keep,
        averages,
        section,
        every,
        solver,
        seed,
        testsForChaos);
  }

  /** Asks for the largest Lyapunov exponents. */
  public OrbitPlan withExponents(int count) {
    return new OrbitPlan(
        dropped,
        used,
        effort,
        count,
        classify,
        keep,
        averages,
        section,
        every,
        solver,
        seed,
        testsForChaos);
  }

  /** Asks for the regime, and for up to a number of samples of the attractor. */
  public OrbitPlan classifying(int samples) {
    return new OrbitPlan(
        dropped,
        used,
        effort,
        exponents,
        true,
        samples,
        averages,
        section,
        every,
        solver,
        seed,
        testsForChaos);
  }

  /** Asks for the regime, and for the long-run means of expressions. */
  public OrbitPlan averaging(List<Expr> terms) {
    return new OrbitPlan(
        dropped,
        used,
        effort,
        exponents,
        true,
        keep,
        terms,
        section,
        every,
        solver,
        seed,
        testsForChaos);
  }

  /** Says where a flow's attractor is sampled. */
  public OrbitPlan withSection(Optional<String> where) {
    return new OrbitPlan(
        dropped,
        used,
        effort,
        exponents,
        classify,
        keep,
        averages,
        where,
        every,
        solver,
        seed,
        testsForChaos);
  }

  /**
   * Says whether a flow's irregular orbits are classified as chaotic or quasiperiodic, or left
   * undecided.
   */
  public OrbitPlan testingForChaos(boolean tests) {
    return new OrbitPlan(
        dropped, used, effort, exponents, classify, keep, averages, section, every, solver, seed,
        tests);
  }

  /** Says how a flow's trace is spaced. */
  public OrbitPlan spaced(OptionalDouble spacing) {
    return new OrbitPlan(
        dropped,
        used,
        effort,
        exponents,
        classify,
        keep,
        averages,
        section,
        spacing,
        solver,
        seed,
        testsForChaos);
  }
}
