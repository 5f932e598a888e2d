package org.trophic.engines.space;

/**
 * A term f d/dx (c dp/dx) whose coefficient or factor varies, along one dimension.
 *
 * <p>Method: the flux through a face is the coefficient there times the difference of the
 * potential. For taxis and drift the coefficient is the third-order upwind value, limited to twice
 * that of the cell upwind, so an empty cell loses nothing. Source: Hundsdorfer and Verwer,
 * Numerical Solution of Time-Dependent Advection-Diffusion-Reaction Equations (2003), chapter III.
 */
final class VaryingFlux implements Movement {
  /** Stands for the potential of a drift, whose slope is 1. */
  static final int DRIFT = -1;

  /** How the coefficient at a face follows from those in the cells. */
  enum Mean {
    ARITHMETIC,
    /** For a fixed landscape, where it gives the right flux across a jump. */
    HARMONIC,
    UPWIND
  }

  /** The indices of the term's fields. */
  record Parts(int factor, int coefficient, int potential) {}

  private static final int MARGIN = 2;

  private final Mesh mesh;
  private final int state;
  private final int dimension;
  private final Parts parts;
  private final Mean mean;
  private final int count;
  private final double spacing;
  private final double[] factors;
  private final double[] coefficients;
  private final double[] potentials;
  private final double[] fluxes;

  VaryingFlux(Mesh mesh, int state, int dimension, Parts parts, Mean mean) {
    this.mesh = mesh;
    this.state = state;
    this.dimension = dimension;
    this.parts = parts;
    this.mean = mean;
    count = mesh.grid.count(dimension);
    spacing = mesh.grid.spacing(dimension);
    factors = new double[count + 2 * MARGIN];
    coefficients = new double[factors.length];
    potentials = new double[factors.length];
    fluxes = new double[count + 1];
  }

  @Override
  public void addTo(double[][] rates, double[][][] fields) {
    for (int line = 0; line < mesh.grid.count(1 - dimension); line++) {
      gather(fields[parts.factor], line, factors);
      gather(fields[parts.coefficient], line, coefficients);
      if (parts.potential != DRIFT) {
        gather(fields[parts.potential], line, potentials);
      }
      double inverse = 1 / spacing;
      for (int face = 0; face <= count; face++) {
        int right = face + MARGIN;
        double slope =
            parts.potential == DRIFT ? 1 : (potentials[right] - potentials[right - 1]) * inverse;
        fluxes[face] = slope * coefficientAt(right, slope);
      }
      fluxes[0] = edgeFlux(fields, line, false);
      fluxes[count] = edgeFlux(fields, line, true);
      for (int i = 0; i < count; i++) {
        double change = factors[i + MARGIN] * (fluxes[i + 1] - fluxes[i]) * inverse;
        if (dimension == 0) {
          rates[line][i] += change;
        } else {
          rates[i][line] += change;
        }
      }
    }
  }

  private void gather(double[][] field, int line, double[] into) {
    if (dimension == 0) {
      System.arraycopy(field[line], 0, into, MARGIN, count);
    } else {
      for (int i = 0; i < count; i++) {
        into[i + MARGIN] = field[i][line];
      }
    }
    boolean periodic = mesh.end(state, dimension, false) == Mesh.End.PERIODIC;
    for (int k = 0; k < MARGIN; k++) {
      into[k] = into[periodic ? count + k : MARGIN];
      into[count + MARGIN + k] = into[periodic ? MARGIN + k : count + MARGIN - 1];
    }
  }

  /** Returns the coefficient at the face on the left of a cell. */
  private double coefficientAt(int right, double slope) {
    double a = coefficients[right - 1];
    double b = coefficients[right];
    if (mean == Mean.UPWIND) {
      return factors[right] * (a + b) * slope < 0
          ? upwind(coefficients[right - 2], a, b)
          : upwind(coefficients[right + 1], b, a);
    }
    return mean == Mean.HARMONIC && a * b >= 0 && a != b ? 2 * a * b / (a + b) : (a + b) / 2;
  }

  private static double upwind(double far, double near, double beyond) {
    if (near * beyond < 0) {
      return (near + beyond) / 2;
    }
    double value = (5 * near + 2 * beyond - far) / 6;
    return value * near <= 0 ? 0 : Math.abs(value) < 2 * Math.abs(near) ? value : 2 * near;
  }

  private double edgeFlux(double[][][] fields, int line, boolean upper) {
    Mesh.End end = mesh.end(state, dimension, upper);
    if (end != Mesh.End.FIXED) {
      return end == Mesh.End.CLOSED ? 0 : fluxes[0];
    }
    int edge = mesh.edgeRow(dimension, upper);
    int beside = upper ? count + MARGIN - 1 : MARGIN;
    double outward = upper ? 1 : -1;
    double slope =
        parts.potential == DRIFT
            ? 1
            : (fields[parts.potential][edge][line] - potentials[beside]) * 2 * outward / spacing;
    double onEdge = fields[parts.coefficient][edge][line];
    double inside = coefficients[beside];
    if (mean != Mean.UPWIND) {
      return slope * (onEdge + inside) / 2;
    }
    // What flows out is extrapolated, since without diffusion it cannot know the value on the edge.
    boolean leaves = factors[beside] * (onEdge + inside) * slope * outward < 0;
    double far = coefficients[beside - (int) outward];
    double ahead = 2 * inside - far;
    return slope * (leaves ? upwind(far, inside, ahead * inside < 0 ? 0 : ahead) : onEdge);
  }
}
