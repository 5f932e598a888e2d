package org.trophic.analyzers.proofs.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trophic.algebra.Ratio;

/**
 * Where the bounded orbits of a flow on a line or a plane end, by the theorem of Poincaré and
 * Bendixson.
 */
public final class PlanarLimits {
  private PlanarLimits() {}

  /** Tells whether some functions are positive at each equilibrium of a permanent flow. */
  private static boolean atEachEquilibrium(
      Checker checker, AverageLyapunov permanent, Ratio... functions) {
    var cases = Signs.anyNonZero(checker.model.perCapita());
    cases.add(Signs.positive(functions));
    return checker.signs.cover(permanent.bounded().bounds().withBoundary(true), cases);
  }

  /**
   * In a permanent flow with no cycle, each orbit comes near an equilibrium. If all are sinks it
   * converges, and there is only one, since their open basins cannot divide the connected orthant.
   */
  public record OnlySinks(AverageLyapunov permanent, Certificate noCycles) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.GLOBALLY_STABLE, true);
    }

    @Override
    public boolean isValid(Checker checker) {
      return checker.model.size() <= 2
          && checker.accepts(permanent)
          && checker.proves(noCycles, About.NO_CYCLES)
          && atEachEquilibrium(
              checker, permanent, Witnesses.characteristic(checker.model).toArray(Ratio[]::new));
    }
  }

  /**
   * In a permanent planar flow whose positive equilibria are all sources, other orbits end on
   * cycles.
   */
  public record OnlySources(AverageLyapunov permanent) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.NO_CYCLES, false, About.GLOBALLY_STABLE, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (!checker.isPlanarFlow() || !checker.accepts(permanent)) {
        return false;
      }
      List<Ratio> coefficients = Witnesses.characteristic(checker.model);
      return atEachEquilibrium(
          checker, permanent, coefficients.get(0).negated(), coefficients.get(1));
    }
  }

  /**
   * With no positive equilibrium, no orbit can turn about one, so each converges to an equilibrium
   * on the boundary. If each of those is a sink or can be invaded, all converge to one sink.
   */
  public record BoundarySink(WeightedSums bounded) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.GLOBALLY_STABLE, true, About.NO_CYCLES, true, About.PERMANENT, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (checker.model.size() > 2
          || !checker.isKolmogorovFlow()
          || !checker.proves(bounded, About.BOUNDED)) {
        return false;
      }
      List<Ratio> rates = checker.model.perCapita();
      RationalBox box = bounded.bounds().withBoundary(true);
      var atOrigin = new ArrayList<>(rates.stream().map(Signs::positive).toList());
      atOrigin.add(Signs.positive(rates.stream().map(Ratio::negated).toArray(Ratio[]::new)));
      return checker.signs.cover(box, Signs.anyNonZero(rates))
          && checker.signs.cover(box.face(0), atOrigin)
          && (rates.size() == 1 || (holdsOnAxis(checker, box, 0) && holdsOnAxis(checker, box, 1)));
    }

    private static boolean holdsOnAxis(Checker checker, RationalBox box, int resident) {
      Ratio own = checker.model.perCapita().get(resident);
      Ratio invader = checker.model.perCapita().get(1 - resident);
      var cases = Signs.anyNonZero(List.of(own));
      cases.add(Signs.positive(invader));
      cases.add(Signs.positive(invader.negated(), own.derivative(resident).negated()));
      boolean isolated = !own.above().coefficient(1 - resident, 0).isZero();
      return isolated && checker.signs.cover(box.face(1 << resident), cases);
    }
  }
}
