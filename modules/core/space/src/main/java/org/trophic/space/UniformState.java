package org.trophic.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;

/**
 * A uniform equilibrium of a model in space. Do not change the arrays.
 *
 * @param parameters the values of all the model's parameters
 */
@SuppressWarnings("ArrayRecordComponent")
public record UniformState(double[] parameters, double[] state, Dispersion dispersion) {
  /**
   * Orders equilibria by how well they suit a study of patterns, the best last: by the number of
   * species present, then those that form a pattern, and those that are no saddles.
   */
  public static final Comparator<UniformState> BY_INTEREST =
      Comparator.comparingLong(UniformState::present)
          .thenComparing(each -> each.dispersion.instability().formsPattern())
          .thenComparing(each -> !each.isSaddle())
          .thenComparing(each -> each.dispersion.instability() == Dispersion.Instability.NONE)
          .thenComparing(UniformState::state, Arrays::compare);

  /** Returns the number of states that are not zero. */
  public long present() {
    return DoubleStream.of(state).filter(value -> value != 0).count();
  }

  /**
   * Tells whether an odd number of directions is unstable, which no diffusion or Hopf point
   * changes.
   */
  public boolean isSaddle() {
    return dispersion.roots(0).stream().filter(root -> dispersion.grows(root.re())).count() % 2
        == 1;
  }
}
