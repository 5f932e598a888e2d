package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.continuation.CurvePoint;
import org.trophic.continuation.DefiningSystem;
import org.trophic.continuation.TestFunction;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.numerics.Complex;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The condition that defines a Hopf or Neimark-Sacker curve: a pair of eigenvalues is critical.
 *
 * <p>Method: the pair's sum is 0, or its product 1. These are the trace and the determinant of the
 * Jacobian on the pair's invariant plane, so they stay smooth where the pair turns real. The curve
 * ends there, since beyond lie only neutral saddles.
 */
final class PairCritical implements CurveCondition {
  private static final TestFunction MEETING = TestFunction.of("double eigenvalue");
  private static final TestFunction HALF_TURN = TestFunction.of("1:2");
  private static final TestFunction THIRD_TURN = TestFunction.of("1:3");
  private static final TestFunction QUARTER_TURN = TestFunction.of("1:4");
  private static final TestFunction LYAPUNOV = TestFunction.of("Lyapunov coefficient");

  /** Two eigenvalues, conjugate or both real, with the upper or the larger first. */
  private record Pair(Complex first, Complex second) {
    double sum() {
      return first.re() + second.re();
    }

    double product() {
      return first.times(second).re();
    }

    double distance(Pair other) {
      return first.minus(other.first).abs() + second.minus(other.second).abs();
    }
  }

  private final ScaledEquations family;
  private final Pair last;
  private final List<TestFunction> tests;

  private PairCritical(ScaledEquations family, Pair last, List<TestFunction> tests) {
    this.family = family;
    this.last = last;
    this.tests = tests;
  }

  /** Returns the condition on the pair that is now near this eigenvalue and its conjugate. */
  static PairCritical near(ScaledEquations family, Complex value) {
    List<TestFunction> own = List.of(MEETING, HALF_TURN, THIRD_TURN, QUARTER_TURN, LYAPUNOV);
    return new PairCritical(
        family,
        new Pair(value, value.conjugate()),
        EigenvalueTests.tests(own, family.dimension() - 2));
  }

  /** Tells whether a point of such a curve is a true bifurcation, and not a neutral saddle. */
  static boolean isComplexAt(CurvePoint<Reading> node) {
    return node.detail().next() instanceof PairCritical pair && pair.last.first().im() > 0;
  }

  @Override
  public String object(int periods) {
    return (family.isMap() ? BifurcationType.NEIMARK_SACKER : BifurcationType.HOPF).word();
  }

  private Pair pairOf(ClosingEquations orbit) {
    var best = new Pair(Complex.UNDEFINED, Complex.UNDEFINED);
    List<Complex> values = orbit.eigenvalues();
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < values.size(); j++) {
        Complex a = values.get(i);
        Complex b = values.get(j);
        boolean real = a.im() == 0 && b.im() == 0 && a.re() >= b.re();
        if (i != j && (real || (a.im() > 0 && a.conjugate().equals(b)))) {
          var pair = new Pair(a, b);
          best = pair.distance(last) >= best.distance(last) ? best : pair;
        }
      }
    }
    return best;
  }

  @Override
  public Rows rows(ClosingEquations orbit) {
    Pair pair = pairOf(orbit);
    double[][] a = orbit.matrix();
    double[][] right = plane(a, pair);
    double[][] left = plane(Matrices.transposed(a), pair);
    double[][] overlap = Matrices.times(left, Matrices.transposed(right));
    double[][] dual = Matrices.times(LinearSolver.of(overlap).inverse(), left);
    var gradient = new double[orbit.u().length];
    for (int k = 0; k < 2; k++) {
      // On the plane, the adjugate of A is (sum - A), and d(det) = trace(adjugate dA).
      double[] change =
          family.isMap()
              ? Vectors.minus(Vectors.times(pair.sum(), right[k]), Matrices.times(a, right[k]))
              : right[k];
      gradient = Vectors.plus(gradient, 1, orbit.gradient(dual[k], orbit.ofState(change)));
    }
    double value = family.isMap() ? pair.product() - 1 : pair.sum();
    return new Rows(new double[] {value}, List.of(gradient), new double[0]);
  }

  /** Returns two orthonormal rows that span the null space of A^2 - sum A + product I. */
  private static double[][] plane(double[][] a, Pair pair) {
    if (a.length == 2) {
      return Matrices.identity(2);
    }
    double[][] quadratic = Matrices.times(a, Matrices.shifted(a, pair.sum()));
    double nudge = 1e-13 * Matrices.largest(a) * Matrices.largest(a);
    LinearSolver solver = LinearSolver.of(Matrices.shifted(quadratic, nudge - pair.product()));
    double[] first = Vectors.generic(a.length);
    double[] second = Arrays.copyOfRange(Vectors.generic(2 * a.length), a.length, 2 * a.length);
    for (int count = 0; count < 3; count++) {
      first = Vectors.normalized(solver.solve(first));
      second = solver.solve(second);
      second = Vectors.normalized(Vectors.plus(second, -Vectors.dot(first, second), first));
    }
    return new double[][] {first, second};
  }

  @Override
  public List<TestFunction> tests() {
    return tests;
  }

  @Override
  public DefiningSystem.Examined<Reading> examine(
      ClosingEquations orbit, double[] tangent, double[] scales) {
    Pair pair = pairOf(orbit);
    var others = new ArrayList<>(orbit.eigenvalues());
    others.remove(pair.first());
    others.remove(pair.second());
    Criticality criticality = Criticality.NONE;
    double lyapunov = Double.NaN;
    if (pair.first().im() > 0) {
      Eigenmode mode = Eigenmode.of(orbit, pair.first());
      double cubic = new CentreManifold(orbit, mode, 3).significantCubic();
      criticality = Criticality.of(cubic);
      // The factors cancel the poles where the pair turns real and where a fold's eigenvalue
      // passes.
      double frequency = pair.first().im();
      lyapunov =
          cubic
              * StrictMath.pow(frequency, family.isMap() ? 2 : 3)
              / StrictMath.pow(mode.q().norm(), 2)
              * EigenvalueTests.determinant(others, family.neutral(), pair.first().abs());
    }
    double sum = pair.sum();
    double[] own =
        family.isMap()
            ? new double[] {
              rounded(sum - 2), rounded(sum + 2), rounded(sum + 1), rounded(sum), lyapunov
            }
            : new double[] {pair.product(), 1, 1, 1, lyapunov};
    return new DefiningSystem.Examined<>(
        EigenvalueTests.values(own, others, family.kind()),
        new Reading(
            orbit.eigenvalues(), others, criticality, new PairCritical(family, pair, tests)));
  }

  /**
   * Rounds a tiny test value to zero, since a curve may stay on one resonance along its whole
   * length.
   */
  private static double rounded(double value) {
    return Math.abs(value) < 1e-12 ? 0 : value;
  }

  @Override
  public List<Bifurcation> classify(
      TestFunction test, ClosingEquations orbit, double[] tangent, Reading reading) {
    Complex value = pairOf(orbit).first();
    if (endsAt(test)) {
      return CodimensionTwo.doubleEigenvalue(orbit, test.equals(MEETING) ? family.neutral() : -1);
    }
    if (test.equals(THIRD_TURN) || test.equals(QUARTER_TURN)) {
      BifurcationType type =
          test.equals(THIRD_TURN) ? BifurcationType.RESONANCE_1_3 : BifurcationType.RESONANCE_1_4;
      return List.of(
          new Bifurcation(type, orbit.solution(), NormalForm.NONE.withFrequency(value.angle())));
    }
    List<Bifurcation> both = CodimensionTwo.twoModes(orbit, value, reading.others());
    return test.equals(LYAPUNOV) && both.isEmpty()
        ? CodimensionTwo.generalized(orbit, value)
        : both;
  }

  @Override
  public boolean endsAt(TestFunction test) {
    return test.equals(MEETING) || test.equals(HALF_TURN);
  }
}
