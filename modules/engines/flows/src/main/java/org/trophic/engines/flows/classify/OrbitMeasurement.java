package org.trophic.engines.flows.classify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.orbits.BoundaryApproach;

/**
 * One orbit's way through a measurement, as a series of legs. A runner takes the orbit to the end
 * of a leg, and the course then decides on the next, from that orbit alone.
 */
public abstract class OrbitMeasurement {
  public final VectorField field;

  /** The states and integrals, at the start and then at the end of each leg. */
  public final double[] variables;

  /** For a population below the floor, the logarithm of its share of the floor; otherwise 0. */
  public final double[] depths;

  public final double timeScale;

  /** How the populations near the boundary. It is kept only for an orbit that runs by itself. */
  final BoundaryApproach approach;

  public double time;
  public long steps;

  /** The leg ends at this time, or soon after so many steps in all, whichever is first. */
  public double until;

  public long stepLimit = Long.MAX_VALUE;

  /** What takes the extremes of this leg, if they are wanted. */
  public @Nullable Extrema extrema;

  /** What takes the crossings of the section, if there is one. */
  public @Nullable SectionPoints crossings;

  /**
   * What takes the recoveries of one population from being rare, if the orbit runs by itself. They
   * mark the turns of an orbit whose maxima are long plateaus, with no definite time.
   */
  @Nullable SectionPoints recoveries;

  /** Whether the orbit itself ended, and whether the solver could not go on. */
  public boolean diverged;

  public boolean abandoned;

  /** How many switches the orbit slid along at the end of the last leg. */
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
   * Takes in a leg's end, and sets up the next leg.
   *
   * @param growth the logarithm of the tangents' growth during the leg
   * @return false if there is no next leg
   */
  public abstract boolean arrive(double[] growth);

  /** Tells whether a course that has ended in a lane must be repeated by itself, to see more. */
  public boolean needsCloserLook() {
    return false;
  }

  double[] state() {
    return Arrays.copyOf(variables, depths.length);
  }
}
