package org.trophic.engines.flows.classify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.orbits.BoundaryApproach;

/**
 * The measurement of one orbit, as a series of stages. A runner advances the orbit to the end of a
 * stage, and the measurement then chooses the next stage from that orbit alone.
 */
public abstract class OrbitMeasurement {
  public final VectorField field;

  /** The states and integrals, at the start and then at the end of each stage. */
  public final double[] variables;

  /** For a population below the floor, the logarithm of its ratio to the floor; otherwise 0. */
  public final double[] depths;

  public final double timeScale;

  /**
   * How the populations approach the boundary. It is kept only for an orbit integrated outside the
   * lanes.
   */
  final BoundaryApproach approach;

  public double time;
  public long steps;

  /** The stage ends at this time, or soon after so many steps in all, whichever is first. */
  public double until;

  public long stepLimit = Long.MAX_VALUE;

  /** Collects the extremes of this stage, if they are wanted. */
  public @Nullable Extrema extrema;

  /** Collects the crossings of the section, if there is one. */
  public @Nullable SectionPoints crossings;

  /**
   * Collects the recoveries of one population from being rare, if the orbit is integrated outside
   * the lanes. They mark the circuits of an orbit whose maxima are long plateaus, with no definite
   * time.
   */
  @Nullable SectionPoints recoveries;

  /** Whether the orbit itself ended, and whether the solver could not go on. */
  public boolean diverged;

  public boolean abandoned;

  /** How many switches the orbit slid along at the end of the last stage. */
  public int slides;

  OrbitMeasurement(VectorField field, double time, double[] start) {
    this.field = field;
    this.time = time;
    variables = Arrays.copyOf(start, field.flow.size);
    depths = new double[field.scales.length];
    approach = new BoundaryApproach(depths.length);
    timeScale = field.timeScale(time, start);
  }

  /**
   * Processes the end of a stage, and sets up the next.
   *
   * @param growth the logarithm of the tangents' growth during the stage
   * @return false if there is no next stage
   */
  public abstract boolean arrive(double[] growth);

  /**
   * Tells whether a measurement that ended in a lane must be repeated outside the lanes, in more
   * detail.
   */
  public boolean needsCloserLook() {
    return false;
  }

  double[] state() {
    return Arrays.copyOf(variables, depths.length);
  }
}
