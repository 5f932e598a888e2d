package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.continuation.series.Series;
import org.trophic.numerics.Complex;
import org.trophic.numerics.ComplexSolver;
import org.trophic.numerics.ComplexVector;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The normal form on the centre manifold of one critical mode, to any order.
 *
 * <p>Method: the manifold x = H(z) and the normal form G(z) are power series that satisfy f(H) = H'
 * G for a flow, or F(H) = H(G) for a map. Each degree gives a linear system for H's terms, and the
 * solvability of the singular ones gives G's. Evaluating the model on series supplies every product
 * of derivatives that the textbook formulas spell out.
 *
 * <p>Source: Kuznetsov, SIAM Journal on Numerical Analysis 36 (1999), 1104-1124.
 */
final class CentreManifold {
  /** A coefficient this far below the terms that make it up is taken for zero. */
  private static final double CANCELLED = 1e-9;

  private final ClosingEquations orbit;
  private final Eigenmode mode;
  private final int order;
  private final List<Series> manifold = new ArrayList<>();
  private final Series form;
  private double quadraticSize;
  private double cubicSize;

  CentreManifold(ClosingEquations orbit, Eigenmode mode, int order) {
    this.orbit = orbit;
    this.mode = mode;
    this.order = order;
    form = new Series(order);
    form.set(1, 0, mode.value());
    for (int i = 0; i < mode.q().size(); i++) {
      manifold.add(new Series(order));
    }
    setTerm(1, 0, mode.q());
    for (int degree = 2; degree <= order; degree++) {
      List<Series> defect = defect();
      for (int j = 0; j <= (mode.isPair() ? degree / 2 : 0); j++) {
        solve(degree - j, j, defect);
      }
    }
  }

  private List<Series> defect() {
    Series conjugate = mode.isPair() ? form.conjugate() : new Series(order);
    var defect = new ArrayList<>(orbit.onSeries(manifold));
    for (int i = 0; i < defect.size(); i++) {
      Series h = manifold.get(i);
      Series wanted = orbit.family().isMap() ? h.at(form, conjugate) : h.rate(form, conjugate);
      defect.set(i, defect.get(i).plus(-1, wanted));
    }
    return defect;
  }

  private void solve(int i, int j, List<Series> defect) {
    var right = ComplexVector.real(new double[defect.size()]);
    double size = 0;
    for (int k = 0; k < defect.size(); k++) {
      Complex entry = defect.get(k).get(i, j);
      right.re()[k] = -entry.re();
      right.im()[k] = -entry.im();
      size += mode.p().get(k).abs() * entry.abs();
    }
    quadraticSize += i + j == 2 ? size : 0;
    boolean resonant = mode.isPair() ? i == j + 1 : mode.value().re() > -0.5 || i % 2 == 1;
    if (resonant) {
      form.set(i, j, mode.p().dot(right).times(-1));
      cubicSize += i + j == 3 ? size : 0;
    }
    if (i + j < order) {
      Complex rate = rateOfMonomial(i, j);
      setTerm(
          i,
          j,
          resonant
              ? bordered(rate, right)
              : ComplexSolver.shifted(orbit.matrix(), rate).solve(right));
    }
  }

  private Complex rateOfMonomial(int i, int j) {
    Complex value = mode.value();
    return orbit.family().isMap()
        ? Complex.unit((i - j) * value.angle())
        : new Complex(0, (i - j) * value.im());
  }

  /** Solves (A - rate I) h + s q = right with p . h = 0. */
  private ComplexVector bordered(Complex rate, ComplexVector right) {
    int size = right.size();
    double[][] a = Matrices.shifted(orbit.matrix(), rate.re());
    var re = new double[size + 1][];
    var im = new double[size + 1][];
    for (int k = 0; k < size; k++) {
      re[k] = Vectors.join(a[k], mode.q().re()[k] / mode.q().norm());
      im[k] =
          Vectors.join(
              Vectors.times(-rate.im(), Vectors.axis(size, k)), mode.q().im()[k] / mode.q().norm());
    }
    re[size] = Vectors.join(mode.p().re(), 0);
    im[size] = Vectors.join(mode.p().conjugate().im(), 0);
    return ComplexSolver.of(re, im)
        .solve(new ComplexVector(Vectors.join(right.re(), 0), Vectors.join(right.im(), 0)));
  }

  private void setTerm(int i, int j, ComplexVector term) {
    for (int k = 0; k < manifold.size(); k++) {
      manifold.get(k).set(i, j, term.get(k));
      if (mode.isPair()) {
        manifold.get(k).set(j, i, term.get(k).conjugate());
      }
    }
  }

  /**
   * Returns the normal form's term of a degree. For a complex pair it is divided by the multiplier
   * or the frequency.
   */
  private Complex term(int degree) {
    if (!mode.isPair()) {
      return form.get(degree, 0);
    }
    Complex term = form.get(degree / 2 + 1, degree / 2);
    return orbit.family().isMap() ? term.over(mode.value()) : term.times(1 / mode.value().im());
  }

  /** Returns the cubic coefficient: for a pair, the first Lyapunov coefficient. */
  double cubic() {
    return term(3).re();
  }

  /** Returns the quartic coefficient of a real mode. */
  double quartic() {
    return term(4).re();
  }

  /** Returns the quintic coefficient, which has a meaning where the cubic one vanishes. */
  double quintic() {
    double twist = orbit.family().isMap() ? term(3).im() : 0;
    return term(5).re() + twist * twist / 2;
  }

  /**
   * Returns the cubic coefficient of a flip or a complex pair, divided by the size of the terms
   * that make it up. This ratio does not depend on the units of the states or of time.
   */
  private double relativeCubic() {
    double rate = orbit.family().isMap() ? 1 : mode.value().im();
    double size = cubicSize / rate + (quadraticSize / rate) * (quadraticSize / rate);
    return size == 0 ? 0 : cubic() / size;
  }

  /**
   * Returns the cubic coefficient of a flip or a pair, or exactly 0 if it is only rounding. Near a
   * pole the model's own terms also cancel, which is detected by perturbing the point's last
   * digits.
   */
  double significantCubic() {
    if (Math.abs(relativeCubic()) < CANCELLED) {
      return 0;
    }
    double[] perturbation = Vectors.generic(orbit.u().length);
    Arrays.setAll(perturbation, i -> orbit.u()[i] * (1 + 2e-15 * perturbation[i]));
    double perturbed =
        new CentreManifold(new ClosingEquations(orbit.layout(), perturbation), mode, 3).cubic();
    return Math.abs(cubic() - perturbed) > 1e-3 * Math.abs(cubic()) ? 0 : cubic();
  }
}
