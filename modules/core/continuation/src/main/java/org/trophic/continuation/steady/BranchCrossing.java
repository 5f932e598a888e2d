package org.trophic.continuation.steady;

import java.util.List;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The two branches through a branch point, from the roots of the algebraic branching equation: the
 * second derivative, as a quadratic form on the two null directions of states and parameter.
 *
 * @param branches two short vectors (see {@link ClosingEquations}) of length 1, or none if the
 *     point is not a simple crossing
 */
record BranchCrossing(List<double[]> branches, NormalForm form) {
  /** Analyses a branch point that was reached along a tangent. */
  static BranchCrossing at(ClosingEquations orbit, double[] tangent) {
    ScaledEquations family = orbit.family();
    int states = family.states();
    NullVectors kernel = NullVectors.of(orbit, family.neutral());
    double[] byParameter = Matrices.transposed(orbit.closure())[states];
    double[] across = orbit.ofState(kernel.right());
    double[] along = kernel.solve(Vectors.times(-1, byParameter));
    along[states] = 1;
    double[] gradient = orbit.gradient(kernel.left(), across);
    double a = Vectors.dot(gradient, orbit.expanded(across));
    double b = Vectors.dot(gradient, orbit.expanded(along));
    double c = orbit.secondDerivative(kernel.left(), along, along);
    double discriminant = b * b - a * c;
    List<Complex> nearest = EigenvalueTests.nearestTo(family.neutral(), orbit.eigenvalues());
    double size = Vectors.largest(kernel.derivatives());
    if (!Double.isFinite(discriminant) && Vectors.isFinite(along)) {
      return new BranchCrossing(List.of(), NormalForm.NONE.withStatus(NormalForm.NOT_SMOOTH));
    }
    if (!(discriminant > 1e-12 * size * size)
        || (nearest.size() > 1
            && EigenvalueTests.distance(nearest.get(1), family.neutral()) < 1e-7 * size)) {
      return new BranchCrossing(List.of(), NormalForm.NONE.withStatus(NormalForm.DEGENERATE));
    }
    // The roots of a s^2 + 2 b s t + c t^2, in the form that remains valid at a = 0.
    double pivot = -b - Math.copySign(Math.sqrt(discriminant), b);
    double[] steep = Vectors.normalized(Vectors.plus(Vectors.times(pivot, across), a, along));
    double[] flat = Vectors.normalized(Vectors.plus(Vectors.times(c, across), pivot, along));

    Eigenmode mode = Eigenmode.of(orbit, Complex.real(family.neutral()));
    boolean pitchfork = Math.abs(steep[states]) < 1e-6;
    double[] arrival = pitchfork ? orbit.expanded(flat) : tangent;
    NormalForm form = pitchfork ? pitchfork(orbit, mode) : transcritical(orbit, mode);
    return new BranchCrossing(
        List.of(steep, flat), form.withTransversality(mode.transversality(orbit, arrival)));
  }

  private static NormalForm transcritical(ClosingEquations orbit, Eigenmode mode) {
    return NormalForm.NONE.withKind("transcritical").withCoefficient(quadratic(orbit, mode));
  }

  /** Returns half of p . B(q, q). */
  static double quadratic(ClosingEquations orbit, Eigenmode mode) {
    double[] q = orbit.ofState(mode.q().re());
    return orbit.secondDerivative(mode.p().re(), q, q) / 2;
  }

  /**
   * With no cubic term either, the point is no pitchfork: the second branch is vertical, as in a
   * linear model, or of higher order. Such a point is located only roughly, and its quartic term
   * then adds a small cubic one, in proportion to the error.
   */
  static NormalForm pitchfork(ClosingEquations orbit, Eigenmode mode) {
    var manifold = new CentreManifold(orbit, mode, 4);
    double cubic = manifold.cubic();
    double length = mode.q().norm();
    double size = Vectors.largest(orbit.gradient(mode.p().re(), orbit.ofState(mode.q().re())));
    boolean upright =
        Math.abs(cubic) / (length * length) < 1e-8 * size
            || Math.abs(cubic) * length < 1e-3 * Math.abs(manifold.quartic());
    return NormalForm.NONE
        .withKind(upright ? "" : "pitchfork")
        .withCoefficient(upright ? 0 : cubic)
        .with(Criticality.of(upright ? 0 : cubic));
  }
}
