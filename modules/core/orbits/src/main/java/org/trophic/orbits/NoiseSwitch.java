package org.trophic.orbits;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;

/** Tells whether a model's noise is on: it is off where parameters that are zero cancel it all. */
public final class NoiseSwitch {
  private final Model model;
  private final Map<BitSet, Boolean> byZeros = new HashMap<>();

  public NoiseSwitch(Model model) {
    this.model = model;
  }

  /** Tells whether noise enters the equations at these values of the parameters. */
  public boolean isOn(double[] parameters) {
    if (model.noises().isEmpty()) {
      return !Rates.of(model).isEmpty();
    }
    var zeros = new BitSet();
    for (int i = 0; i < parameters.length; i++) {
      zeros.set(i, parameters[i] == 0);
    }
    return byZeros.computeIfAbsent(zeros, this::survives);
  }

  private boolean survives(BitSet zeros) {
    var replacements = new HashMap<Expr, Expr>();
    zeros.stream().forEach(i -> replacements.put(model.parameters().get(i).expr(), Expr.ZERO));
    List<Expr> left = Graphs.substitute(Delays.of(model).equations(), replacements);
    return !left.equals(model.withoutNoise(left));
  }
}
