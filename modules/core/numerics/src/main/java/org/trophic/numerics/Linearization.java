package org.trophic.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.trophic.api.model.ModelKind;

/**
 * The eigenvalues, stability and type of an equilibrium or a cycle, from its Jacobian.
 *
 * @param eigenvalues least stable first
 * @param kind {@code node}, {@code focus}, {@code saddle}, {@code saddle-focus}, {@code centre}
 *     (only complex pairs are critical), {@code degenerate} (a real eigenvalue is) or {@code
 *     undefined}
 */
public record Linearization(List<Complex> eigenvalues, Stability stability, String kind) {
  /** Rounding splits a double real eigenvalue into a pair with about this relative gap. */
  private static final double SPLIT_BY_ROUNDING = 1e-7;

  /**
   * Classifies the Jacobian at an equilibrium, and judges each eigenvalue against the terms that
   * make it up.
   *
   * @param termSizes the {@link TermSizes} of the Jacobian's entries
   */
  public static Linearization of(double[][] jacobian, double[][] termSizes, ModelKind kind) {
    var eigenvalues = new ArrayList<Complex>();
    var critical = new ArrayList<Complex>();
    var complex = new ArrayList<Complex>();
    for (int[] states : Eigenvalues.irreducibleBlocks(jacobian)) {
      double[][] block = Matrices.part(jacobian, states);
      var margins = new CriticalMargins(block, Matrices.part(termSizes, states), kind);
      List<Complex> values = Eigenvalues.of(block, kind);
      eigenvalues.addAll(values);
      values.stream().filter(margins::isCritical).forEach(critical::add);
      values.stream().filter(margins::isComplex).forEach(complex::add);
    }
    eigenvalues.sort(Eigenvalues.leastStableFirst(kind));
    return classified(List.copyOf(eigenvalues), kind, critical::contains, complex::contains);
  }

  /** Classifies a cycle's monodromy matrix, with the kind MAP, or a Jacobian of unknown terms. */
  public static Linearization of(double[][] jacobian, ModelKind kind) {
    return of(Eigenvalues.of(jacobian, kind), kind);
  }

  /** Classifies eigenvalues that are sorted already: see {@link Stability#of(List, ModelKind)}. */
  public static Linearization of(List<Complex> eigenvalues, ModelKind kind) {
    return classified(
        eigenvalues,
        kind,
        Stability.criticalAmong(eigenvalues, kind),
        value -> Math.abs(value.im()) > SPLIT_BY_ROUNDING * value.abs());
  }

  private static Linearization classified(
      List<Complex> eigenvalues,
      ModelKind kind,
      Predicate<Complex> critical,
      Predicate<Complex> complex) {
    Stability stability = Stability.of(eigenvalues, kind, critical);
    boolean turning = eigenvalues.stream().anyMatch(complex);
    boolean onlyPairsCritical = turning && eigenvalues.stream().filter(critical).allMatch(complex);
    String word =
        switch (stability) {
          case STABLE, UNSTABLE -> turning ? "focus" : "node";
          case SADDLE -> turning ? "saddle-focus" : "saddle";
          case NON_HYPERBOLIC -> onlyPairsCritical ? "centre" : "degenerate";
          case UNDEFINED -> "undefined";
        };
    return new Linearization(eigenvalues, stability, word);
  }

  /**
   * Adds the eigenvalue 0, or the multiplier 1, of each conserved total. The stability is
   * unchanged.
   */
  public Linearization withTotals(int count, ModelKind modelKind) {
    var all = new ArrayList<>(eigenvalues);
    all.addAll(Collections.nCopies(count, modelKind == ModelKind.MAP ? Complex.ONE : Complex.ZERO));
    all.sort(Eigenvalues.leastStableFirst(modelKind));
    return new Linearization(List.copyOf(all), stability, kind);
  }
}
