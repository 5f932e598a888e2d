package org.trophic.analyzers.turing;

import java.util.List;
import java.util.Locale;
import org.trophic.space.Dispersion;
import org.trophic.space.UniformState;

/** What grows on the principal equilibrium in a part of the plane of two parameters. */
enum Region {
  STABLE("stable", 0xEEF1F4),
  TURING("Turing", 0xA9CDE8),
  HOPF("Hopf", 0xF6C9A8),
  TURING_HOPF("Turing-Hopf", 0xC9B3DA),
  WAVE("wave", 0xB5DDB9),
  UNSTABLE("unstable", 0xE8D9A0),
  ILL_POSED("ill-posed", 0xB9B9B9),
  NONE("no coexistence", 0xFFFFFF);

  static final List<Region> ALL = List.of(values());

  final String title;
  final int rgb;

  Region(String title, int rgb) {
    this.title = title;
    this.rgb = rgb;
  }

  String word() {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  static Region of(UniformState equilibrium) {
    Dispersion dispersion = equilibrium.dispersion();
    if (dispersion.illPosedState().isPresent()) {
      return ILL_POSED;
    }
    if (equilibrium.isSaddle()) {
      return UNSTABLE;
    }
    boolean turing = Crossing.Type.TURING.holds(dispersion);
    if (dispersion.grows(dispersion.growth(0))) {
      return turing ? TURING_HOPF : HOPF;
    }
    return turing ? TURING : Crossing.Type.WAVE.holds(dispersion) ? WAVE : STABLE;
  }
}
