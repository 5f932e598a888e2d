package org.trophic.analyzers.turing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.analyzers.turing.WaveInteractions.Wave;
import org.trophic.api.model.Model;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvectors;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Vectors;
import org.trophic.space.Dispersion;

/**
 * The equations of the amplitudes A of the critical waves just past a Turing threshold:
 *
 * <pre>
 * on a line   A' = σA - g|A|²A
 * on a plane  A₁' = σA₁ + a Ā₂Ā₃ - (g|A₁|² + h|A₂|² + h|A₃|²)A₁, and so on in turn
 * </pre>
 *
 * <p>The reference state varies as A exp(ikx) plus its conjugate. Method: reduction to the centre
 * manifold, with exact derivatives of the kinetics and of nonlinear transport. Source: Hoyle,
 * Pattern Formation (2006), chapter 5. It fails where a total is conserved, since the mean is then
 * critical too.
 *
 * @param reference the first state that takes part in the wave
 * @param quadratic a
 * @param cubic g
 * @param cross h
 */
record AmplitudeEquations(int reference, double quadratic, double cubic, double cross) {
  static Optional<AmplitudeEquations> at(Model model, Crossing threshold) {
    Dispersion dispersion = threshold.at().dispersion();
    double k = threshold.wavenumber();
    if (Double.isInfinite(k)
        || dispersion.roots(0).stream().anyMatch(root -> root.abs() < 1e-9 * dispersion.rate())) {
      return Optional.empty();
    }
    double[][] critical = dispersion.matrix(k);
    Complex root = threshold.root().orElseThrow();
    double[] raw = Eigenvectors.right(critical, root).re();
    double[] state = threshold.at().state();
    double[] shares =
        IntStream.range(0, raw.length)
            .mapToDouble(i -> raw[i] / (state[i] == 0 ? 1 : state[i]))
            .toArray();
    int reference =
        IntStream.range(0, raw.length)
            .filter(i -> Math.abs(shares[i]) > 1e-8 * Vectors.largest(shares))
            .findFirst()
            .orElse(0);
    double[] mode = Vectors.times(1 / raw[reference], raw);
    double[] left = Eigenvectors.left(critical, root).re();
    double[] adjoint = Vectors.times(1 / Vectors.dot(left, mode), left);

    var forms = new WaveInteractions(model, threshold.at());
    var one = new Wave(mode, k, 0);
    var two = new Wave(mode, -k / 2, k * Math.sqrt(3) / 2);
    Wave mean = forced(dispersion, forms.of(one, one.conjugate()));
    Wave doubled = forced(dispersion, forms.of(one, one));
    Wave wide = forced(dispersion, forms.of(one, two.conjugate()));
    Wave resonant = forms.of(one, two);
    double quadratic = Vectors.dot(adjoint, resonant.shape());
    // What the critical mode does not take up is slaved, in the complement of that mode.
    var deflated = new double[mode.length][];
    Arrays.setAll(deflated, i -> Vectors.plus(critical[i], -dispersion.rate() * mode[i], adjoint));
    var slaved =
        new Wave(
            LinearSolver.of(deflated)
                .solve(Vectors.minus(Vectors.times(quadratic, mode), resonant.shape())),
            resonant.kx(),
            resonant.ky());
    ToDoubleFunction<Wave> part = wave -> Vectors.dot(adjoint, wave.shape());
    double shift = part.applyAsDouble(forms.of(one, mean));
    double cubic =
        -shift
            - (part.applyAsDouble(forms.of(one.conjugate(), doubled))
                    + part.applyAsDouble(forms.of(one, one, one.conjugate())))
                / 2;
    double cross =
        -shift
            - Stream.of(
                    forms.of(two, wide),
                    forms.of(two.conjugate(), slaved),
                    forms.of(one, two, two.conjugate()))
                .mapToDouble(part)
                .sum();
    return Optional.of(new AmplitudeEquations(reference, quadratic, cubic, cross))
        .filter(_ -> Double.isFinite(quadratic + cubic + cross));
  }

  /** Returns the steady wave that a forcing keeps up. */
  private static Wave forced(Dispersion dispersion, Wave forcing) {
    double k = Math.sqrt(forcing.kx() * forcing.kx() + forcing.ky() * forcing.ky());
    return new Wave(
        LinearSolver.of(dispersion.matrix(k)).solve(Vectors.times(-1, forcing.shape())),
        forcing.kx(),
        forcing.ky());
  }

  String criticality() {
    return cubic > 0 ? "supercritical" : cubic < 0 ? "subcritical" : "degenerate";
  }

  /**
   * Returns the pattern that appears first on a plane: {@code spots} or {@code holes} in the
   * reference state, {@code stripes}, {@code hexagons} of either sign, or {@code undecided} if none
   * of a small amplitude is stable.
   *
   * @param rate of the kinetics, against which the quadratic coefficient may be nothing
   */
  String pattern(double rate) {
    boolean symmetric = quadratic * quadratic < 1e-12 * rate * Math.abs(cubic);
    if (symmetric && cubic > 0 && cross > cubic) {
      return "stripes";
    }
    return cubic + 2 * cross <= 0 || (symmetric && cubic <= 0)
        ? "undecided"
        : symmetric ? "hexagons" : quadratic > 0 ? "spots" : "holes";
  }

  /** Returns the growth rate σ above which stripes are stable, or NaN if they never are. */
  double stripesFrom() {
    return cubic > 0 && cross > cubic
        ? quadratic * quadratic * cubic / ((cross - cubic) * (cross - cubic))
        : Double.NaN;
  }

  /** Returns the growth rate, which is negative, down to which hexagons persist. */
  double hexagonsFrom() {
    return cubic + 2 * cross > 0 ? -quadratic * quadratic / (4 * (cubic + 2 * cross)) : Double.NaN;
  }

  /** Returns the growth rate up to which hexagons are stable, or NaN if there is no such limit. */
  double hexagonsTo() {
    return cubic + 2 * cross > 0 && cross > cubic
        ? quadratic * quadratic * (2 * cubic + cross) / ((cross - cubic) * (cross - cubic))
        : Double.NaN;
  }
}
