package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;
import org.trophic.space.UniformState;

/**
 * The second and third derivatives of a model's rates at a uniform state, applied to plane waves.
 */
final class WaveInteractions {
  /** A vector of the states times exp(i (kx x + ky y)). Do not change the array. */
  @SuppressWarnings("ArrayRecordComponent")
  record Wave(double[] shape, double kx, double ky) {
    Wave conjugate() {
      return new Wave(shape, -kx, -ky);
    }
  }

  private final Model model;
  private final UniformState at;

  /** Diffusion is the same in each direction, so the terms of the first stand for all. */
  private final List<Space.Transport> transport;

  /** The reactions, and then the factor, the coefficient and the potential of each term. */
  private final List<Expr> parts;

  WaveInteractions(Model model, UniformState at) {
    this.model = model;
    this.at = at;
    Space space = Space.of(model).orElseThrow();
    transport = space.transport().stream().filter(term -> term.dimension() == 0).toList();
    parts = new ArrayList<>(space.reactions());
    transport.forEach(
        term -> parts.addAll(List.of(term.factor(), term.coefficient(), term.potential())));
  }

  /**
   * Returns the derivative of the rates in the directions of up to three waves, which is a wave
   * too.
   */
  Wave of(Wave... waves) {
    int all = (1 << waves.length) - 1;
    var derivatives = new ArrayList<>(List.of(parts));
    var values = new double[all + 1][];
    var sums = new double[all + 1][2];
    double[] inputs = Vectors.join(Vectors.join(at.state(), at.parameters()), 0);
    for (int subset = 0; subset <= all; subset++) {
      if (subset > 0) {
        Wave added = waves[Integer.numberOfTrailingZeros(subset)];
        int rest = subset & (subset - 1);
        var direction = new HashMap<Expr, Expr>();
        for (int i = 0; i < added.shape.length; i++) {
          direction.put(model.states().get(i).expr(), Expr.constant(added.shape[i]));
        }
        derivatives.add(Graphs.derivatives(derivatives.get(rest), direction));
        sums[subset] = new double[] {sums[rest][0] + added.kx, sums[rest][1] + added.ky};
      }
      values[subset] = model.evaluator(derivatives.get(subset)).at(inputs);
    }
    double[] shape = Arrays.copyOf(values[all], at.state().length);
    for (int t = 0; t < transport.size(); t++) {
      int first = shape.length + 3 * t;
      // By Leibniz's rule, each wave acts on the factor, the coefficient or the potential.
      for (int potential = 1; potential <= all; potential++) {
        for (int coefficient = 0; coefficient <= all; coefficient++) {
          if ((potential & coefficient) == 0) {
            int flux = potential | coefficient;
            shape[transport.get(t).state()] -=
                Vectors.dot(sums[flux], sums[potential])
                    * values[all ^ flux][first]
                    * values[coefficient][first + 1]
                    * values[potential][first + 2];
          }
        }
      }
    }
    return new Wave(shape, sums[all][0], sums[all][1]);
  }
}
