package org.trophic.continuation.steady;

import java.util.List;
import org.trophic.continuation.DefiningSystem;
import org.trophic.continuation.TestFunction;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.numerics.Complex;

/**
 * The extra equations that define a kind of curve of closed orbits, and the test functions along
 * it.
 */
interface CurveCondition {
  /**
   * The added equations near an orbit.
   *
   * @param unfolding the column of an added unknown in the orbit's last step, or empty
   */
  record Rows(double[] values, List<double[]> gradients, double[] unfolding) {
    static final Rows NONE = new Rows(new double[0], List.of(), new double[0]);
  }

  /**
   * What is computed at a point of a curve.
   *
   * @param others the eigenvalues that the condition leaves free
   * @param next the condition, adapted to this point, for the next step
   */
  record Reading(
      List<Complex> eigenvalues,
      List<Complex> others,
      Criticality criticality,
      CurveCondition next) {}

  /** Returns the table's word for the curve's objects, given their period in forcing periods. */
  String object(int periods);

  Rows rows(ClosingEquations orbit);

  List<TestFunction> tests();

  DefiningSystem.Examined<Reading> examine(
      ClosingEquations orbit, double[] tangent, double[] scales);

  /** Returns the bifurcations at a zero of one of the tests: none if the zero is spurious. */
  List<Bifurcation> classify(
      TestFunction test, ClosingEquations orbit, double[] tangent, Reading reading);

  /** Returns this condition in other units. */
  default CurveCondition converted(ScaledEquations from, ScaledEquations to) {
    return this;
  }

  /** Tells whether the curve ends at a zero of this test. */
  default boolean endsAt(TestFunction test) {
    return false;
  }
}
