package org.trophic.numerics.fractional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;

/**
 * The characteristic roots s of the linear Caputo equations D^q u = Ju, which are stable if every
 * root has an argument beyond pi/2.
 *
 * <p>Method: where the states that act on each other have one order q, s^q is an eigenvalue of J,
 * and this is Matignon's condition. Otherwise the roots of det(diag(s^q) - J) are found by Newton's
 * method, until their number is that which the argument principle gives.
 *
 * <p>Source: Matignon, Computational Engineering in Systems Applications 2 (1996), 963-968; Deng,
 * Li and Lü, Nonlinear Dynamics 48 (2007), 409-416.
 *
 * @param logarithms log s for each root but zero, least stable first
 * @param verified false if some root may be missing
 */
public record FractionalSpectrum(List<Complex> logarithms, boolean verified) {
  /** The argument at which a root turns unstable. */
  public static final double CRITICAL = Math.PI / 2;

  /** Finds the roots, given the order of each row of the Jacobian. */
  public static FractionalSpectrum of(double[][] jacobian, double[] orders) {
    if (!Matrices.isFinite(jacobian)) {
      return new FractionalSpectrum(List.of(), false);
    }
    var all = new ArrayList<Complex>();
    boolean verified = true;
    for (int[] states : Eigenvalues.irreducibleBlocks(jacobian)) {
      double[][] block = Matrices.part(jacobian, states);
      double[] own = Arrays.stream(states).mapToDouble(i -> orders[i]).toArray();
      List<Complex> eigenvalues =
          Eigenvalues.of(block, ModelKind.FLOW).stream().filter(value -> value.abs() != 0).toList();
      if (areEqual(own)) {
        eigenvalues.forEach(value -> all.add(logarithm(value, own[0])));
      } else {
        verified &= search(new CharacteristicFunction(block, own), own, eigenvalues, all);
      }
    }
    all.sort(
        Comparator.comparingDouble((Complex z) -> Math.abs(z.im()))
            .thenComparingDouble(z -> -z.im()));
    return new FractionalSpectrum(List.copyOf(all), verified);
  }

  /** Tells whether all the orders are the same. */
  public static boolean areEqual(double[] orders) {
    return Arrays.stream(orders).allMatch(order -> order == orders[0]);
  }

  private static Complex logarithm(Complex eigenvalue, double order) {
    return new Complex(StrictMath.log(eigenvalue.abs()), eigenvalue.angle()).times(1 / order);
  }

  /** Adds the roots of states with different orders, and tells whether they are all there are. */
  private static boolean search(
      CharacteristicFunction function,
      double[] orders,
      List<Complex> eigenvalues,
      List<Complex> all) {
    double largest = Vectors.largest(orders);
    Range real = function.realParts();
    double height = 0.97 * Math.PI / largest;
    OptionalInt count = function.count(real, height);
    if (count.isEmpty()) {
      height *= 0.93;
      count = function.count(real, height);
    }
    var guesses = new ArrayList<Complex>();
    for (double order : new double[] {largest, Arrays.stream(orders).min().orElseThrow()}) {
      for (Complex value : eigenvalues) {
        Complex z = logarithm(value, order);
        guesses.add(new Complex(z.re(), Math.clamp(Math.abs(z.im()), 0.05, 0.9 * height)));
      }
    }
    int columns = Math.clamp((long) (3 * largest * real.width()), 4, 400);
    for (double row : new double[] {0.5, 0.15, 0.85, 0.3, 0.7}) {
      for (int column = 0; column < columns; column++) {
        guesses.add(new Complex(real.at((column + 0.5) / columns), row * height));
      }
    }
    var found = new ArrayList<Complex>();
    for (int k = 0; k < guesses.size() && found.size() < count.orElse(orders.length); k++) {
      Complex z = function.root(guesses.get(k), found);
      if (Math.abs(z.im()) < height && real.contains(z.re())) {
        found.addAll(
            Math.abs(z.im()) < 1e-6 ? List.of(Complex.real(z.re())) : List.of(z, z.conjugate()));
      }
    }
    all.addAll(found);
    return found.size() == count.orElse(-1);
  }

  /** Returns the roots with arguments below pi. The others leave no trace in an orbit. */
  public List<Complex> roots() {
    return logarithms.stream()
        .filter(z -> Math.abs(z.im()) < Math.PI * (1 - 1e-12))
        .map(FractionalSpectrum::root)
        .toList();
  }

  /** Returns the root that has a given logarithm. */
  public static Complex root(Complex logarithm) {
    return Complex.unit(logarithm.im()).times(StrictMath.exp(logarithm.re()));
  }

  /**
   * Returns how far an eigenvalue lies within Matignon's sector for an order. At order 1 that is
   * its real part.
   */
  public static double growth(Complex eigenvalue, double order) {
    return eigenvalue.abs() * StrictMath.sin(CRITICAL * order - Math.abs(eigenvalue.angle()));
  }

  /** Returns the angle by which a root lies past the boundary of stability. */
  public static double excess(Complex logarithm) {
    return CRITICAL - Math.abs(logarithm.im());
  }

  /**
   * Returns the factor on all the orders at which stability is lost: zero if it never holds, and
   * NaN if no root is near enough to tell.
   */
  public double criticalFactor() {
    return logarithms.isEmpty() || !verified
        ? Double.NaN
        : Math.abs(logarithms.getFirst().im()) / CRITICAL;
  }

  /** Tells whether every root is known to be stable. */
  public boolean isStable() {
    return verified && logarithms.stream().allMatch(z -> excess(z) < 0);
  }

  /**
   * Classifies the equilibrium.
   *
   * @param ordinary its classification in the ordinary flow, whose eigenvalues the result keeps,
   *     with the smallest arguments first
   */
  public Linearization classified(Linearization ordinary) {
    List<Complex> eigenvalues =
        ordinary.eigenvalues().stream()
            .sorted(Comparator.comparingDouble(value -> Math.abs(value.angle())))
            .toList();
    long unstable = logarithms.stream().filter(z -> excess(z) > 0).count();
    if (ordinary.stability() == Stability.UNDEFINED || ordinary.kind().equals("degenerate")) {
      return ordinary;
    }
    if (logarithms.stream().anyMatch(z -> Math.abs(excess(z)) <= Stability.MARGIN)) {
      return new Linearization(eigenvalues, Stability.NON_HYPERBOLIC, "centre");
    }
    if (!verified && unstable == 0) {
      return new Linearization(eigenvalues, Stability.UNDEFINED, "undefined");
    }
    boolean turning =
        ordinary.kind().endsWith("focus")
            || ordinary.kind().equals("centre")
            || logarithms.stream().anyMatch(z -> Math.abs(z.im()) > 1e-6 && excess(z) > 0);
    return unstable > 0 && unstable < eigenvalues.size()
        ? new Linearization(eigenvalues, Stability.SADDLE, turning ? "saddle-focus" : "saddle")
        : new Linearization(
            eigenvalues,
            unstable == 0 ? Stability.STABLE : Stability.UNSTABLE,
            turning ? "focus" : "node");
  }
}
