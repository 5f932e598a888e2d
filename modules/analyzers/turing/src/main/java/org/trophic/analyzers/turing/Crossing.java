package org.trophic.analyzers.turing;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.trophic.numerics.Complex;
import org.trophic.space.Dispersion;
import org.trophic.space.UniformState;

/**
 * A point at which waves on a uniform equilibrium begin or cease to grow.
 *
 * @param wavenumber of the critical wave: 0 at a Hopf point
 * @param growsAfter whether they grow on the side towards which the parameters were moved
 */
record Crossing(Type type, UniformState at, double wavenumber, boolean growsAfter) {
  /** The kinds of threshold, each with a function that changes its sign there. */
  enum Type {
    TURING("Turing"),
    HOPF("Hopf"),
    WAVE("wave");

    final String title;

    Type(String title) {
      this.title = title;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the test function, which is positive where such waves grow, and its wavenumber. */
    Dispersion.Peak test(Dispersion dispersion) {
      Optional<Dispersion.Peak> peak =
          switch (this) {
            case TURING -> dispersion.standingPeak();
            case HOPF ->
                dispersion
                    .oscillating(0)
                    .map(root -> new Dispersion.Peak(0, root.re()))
                    .or(() -> Optional.of(new Dispersion.Peak(0, dispersion.growth(0))));
            case WAVE -> dispersion.oscillatingPeak();
          };
      return peak.orElse(new Dispersion.Peak(0, -1));
    }

    /** Rounding leaves a centre a little to either side. */
    boolean holds(Dispersion dispersion) {
      return test(dispersion).value() > (this == HOPF ? 1e-14 * dispersion.rate() : 0);
    }
  }

  /** Returns the eigenvalue that lies on the imaginary axis, or else the nearest of its kind. */
  Optional<Complex> root() {
    Dispersion dispersion = at.dispersion();
    return dispersion.roots(Math.min(wavenumber, 100 * dispersion.shortest())).stream()
        .filter(root -> type == Type.TURING ? root.im() == 0 : root.im() > 1e-5 * dispersion.rate())
        .min(Comparator.comparingDouble(root -> Math.abs(root.re())));
  }

  /** Tells whether this is a threshold, and not a jump of the test function. */
  boolean isReal() {
    return root().filter(root -> Math.abs(root.re()) < 1e-6 * at.dispersion().rate()).isPresent()
        && (type == Type.HOPF || wavenumber > 0)
        && at.dispersion().illPosedState().isEmpty();
  }

  /**
   * Tells whether no other wave grows, so that the uniform state gains or loses its stability here.
   */
  boolean isOnset() {
    return at.dispersion().fastest().value() < 1e-6 * at.dispersion().rate();
  }
}
