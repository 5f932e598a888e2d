package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.DefiningSystem;
import org.trophic.continuation.Metric;
import org.trophic.continuation.TestFunction;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.numerics.Complex;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Vectors;

/**
 * The empty condition, which gives a branch in one parameter with its codimension-one bifurcations.
 */
final class Unconstrained implements CurveCondition {
  static final TestFunction BRANCHING = TestFunction.of("branch point");
  static final TestFunction TURNING = TestFunction.of("fold");
  private static final TestFunction FLIPPING = TestFunction.of("flip");

  /** How near, in radians, an angle must be to a strong resonance to count as on it. */
  private static final double RESONANT = 1e-6;

  /**
   * An eigenvalue counts as constant along a branch if it changes this slowly, relative to its
   * whole gradient.
   */
  private static final double FLAT = 1e-11;

  private final ScaledEquations family;
  private final List<TestFunction> tests;

  Unconstrained(ScaledEquations family) {
    this.family = family;
    // A pitchfork's side branch turns as it crosses: the branch point comes first, and is reported.
    tests = EigenvalueTests.tests(List.of(BRANCHING, TURNING, FLIPPING), family.dimension());
  }

  @Override
  public String object(int periods) {
    if (family.slides()) {
      return Branch.SLIDING;
    }
    return periods == 1 && family.forcing() == 1 ? Branch.EQUILIBRIUM : Branch.CYCLE;
  }

  @Override
  public Rows rows(ClosingEquations orbit) {
    return Rows.NONE;
  }

  @Override
  public List<TestFunction> tests() {
    return tests;
  }

  @Override
  public DefiningSystem.Examined<Reading> examine(
      ClosingEquations orbit, double[] tangent, double[] scales) {
    List<Complex> eigenvalues = orbit.eigenvalues();
    int parameter = orbit.layout().parametersAt();
    double turning = tangent[parameter] / scales[parameter];
    boolean upright = Math.abs(turning) < 1e-12;
    double[] own = {
      branching(orbit, Metric.row(tangent, scales)),
      upright ? 0 : turning,
      family.isMap() ? EigenvalueTests.determinant(eigenvalues, -1, 1) : 1
    };
    double[] values = EigenvalueTests.values(own, eigenvalues, family.kind());
    if (upright) {
      // One eigenvalue is critical all along, and its rounding errors mean nothing.
      Complex critical = EigenvalueTests.nearestTo(family.neutral(), eigenvalues).getFirst();
      values[own.length + 1 + eigenvalues.indexOf(critical)] = 0;
    }
    return new DefiningSystem.Examined<>(
        values, new Reading(eigenvalues, eigenvalues, Criticality.NONE, this));
  }

  /**
   * Returns the bordered determinant. Eigenvalues far from critical are left out to avoid overflow.
   */
  private double branching(ClosingEquations orbit, double[] row) {
    LinearSolver factors = LinearSolver.of(orbit.condensedWith(List.of(row), new double[0]));
    if (factors.determinantSign() == 0) {
      return 0;
    }
    double logarithm = factors.logDeterminant();
    List<Complex> sorted = EigenvalueTests.nearestTo(family.neutral(), orbit.eigenvalues());
    for (Complex far : sorted.subList(Math.min(3, sorted.size()), sorted.size())) {
      logarithm -= StrictMath.log(Math.max(1e-30, EigenvalueTests.distance(far, family.neutral())));
    }
    return factors.determinantSign() * StrictMath.exp(logarithm);
  }

  @Override
  public List<Bifurcation> classify(
      TestFunction test, ClosingEquations orbit, double[] tangent, Reading reading) {
    List<Complex> eigenvalues = orbit.eigenvalues();
    var found = new ArrayList<Bifurcation>();
    if (test.equals(TURNING)) {
      fold(orbit, tangent).ifPresent(found::add);
    } else if (test.equals(BRANCHING)
        || (test.equals(EigenvalueTests.GROWTH)
            && EigenvalueTests.isFoldNearest(eigenvalues, family))) {
      found.add(branchPoint(orbit, tangent));
    }
    long flips = family.isMap() ? EigenvalueTests.countAt(-1, eigenvalues) : 0;
    if (flips > 0 || test.equals(FLIPPING)) {
      NormalForm form = flips > 1 ? degenerate() : oscillation(orbit, Complex.real(-1), tangent);
      found.add(new Bifurcation(BifurcationType.FLIP, orbit.solution(), form));
    }
    List<Complex> pairs = EigenvalueTests.criticalPairs(eigenvalues, family.kind());
    if (!pairs.isEmpty()
        && (test.equals(EigenvalueTests.GROWTH) || crosses(orbit, pairs.getFirst(), tangent))) {
      found.add(pair(orbit, pairs, tangent));
    }
    // At the end of a range a rate often vanishes, so the model is degenerate there and has no true
    // bifurcation.
    boolean onEdge = orbit.layout().roomInRange(orbit.u()) < 1e-8;
    found.removeIf(point -> onEdge && point.form().status().equals(NormalForm.DEGENERATE));
    return found;
  }

  /**
   * Distinguishes a pair that crosses at the same point as a real eigenvalue from one that is
   * always critical.
   */
  private boolean crosses(ClosingEquations orbit, Complex value, double[] tangent) {
    double size = Vectors.largest(NullVectors.of(orbit, family.neutral()).derivatives());
    double speed = Eigenmode.of(orbit, value).transversality(orbit, tangent);
    return value.im() > 1e-4 * (family.isMap() ? 1 : size)
        && Math.abs(speed) * orbit.family().unit(family.states()) > 1e-6 * value.abs();
  }

  private static NormalForm degenerate() {
    return NormalForm.NONE.with(Criticality.DEGENERATE);
  }

  private Optional<Bifurcation> fold(ClosingEquations orbit, double[] tangent) {
    NullVectors kernel = NullVectors.of(orbit, family.neutral());
    if (kernel.isBranching()) {
      return Optional.of(branchPoint(orbit, tangent));
    }
    // A branch can also turn at a kink, where no eigenvalue is critical.
    if (Math.abs(kernel.defect()) > 1e-5 * Vectors.largest(kernel.derivatives())) {
      return Optional.empty();
    }
    // On a line of equilibria at one parameter value the critical eigenvalue never changes, so
    // there is no fold.
    double[] gradient = kernel.derivatives();
    if (Math.abs(Vectors.dot(kernel.right(), gradient)) < FLAT * Vectors.largest(gradient)) {
      return Optional.empty();
    }
    Eigenmode mode = Eigenmode.of(orbit, Complex.real(family.neutral()));
    NormalForm form = NormalForm.NONE.withCoefficient(BranchCrossing.quadratic(orbit, mode));
    return Optional.of(new Bifurcation(BifurcationType.FOLD, orbit.solution(), form));
  }

  private static Bifurcation branchPoint(ClosingEquations orbit, double[] tangent) {
    NormalForm form = BranchCrossing.at(orbit, tangent).form();
    return new Bifurcation(BifurcationType.BRANCH_POINT, orbit.solution(), form);
  }

  private static NormalForm oscillation(ClosingEquations orbit, Complex value, double[] tangent) {
    Eigenmode mode = Eigenmode.of(orbit, value);
    double cubic = new CentreManifold(orbit, mode, 3).significantCubic();
    return NormalForm.NONE
        .withCoefficient(cubic)
        .with(Criticality.of(mode.isPair() ? cubic : -cubic))
        .withTransversality(mode.transversality(orbit, tangent));
  }

  private Bifurcation pair(ClosingEquations orbit, List<Complex> pairs, double[] tangent) {
    double frequency = EigenvalueTests.frequency(pairs.getFirst(), family.kind());
    NormalForm form =
        pairs.size() > 1 ? degenerate() : oscillation(orbit, pairs.getFirst(), tangent);
    for (int order = 3; order <= 4 && family.isMap(); order++) {
      if (Math.abs(frequency - 2 * Math.PI / order) < RESONANT) {
        form =
            form.withKind("resonance-1:" + order)
                .withCoefficient(order == 3 ? Double.NaN : form.coefficient())
                .with(Criticality.DEGENERATE)
                .withStatus(NormalForm.RESONANT);
      }
    }
    return new Bifurcation(
        family.isMap() ? BifurcationType.NEIMARK_SACKER : BifurcationType.HOPF,
        orbit.solution(),
        form.withFrequency(frequency));
  }
}
