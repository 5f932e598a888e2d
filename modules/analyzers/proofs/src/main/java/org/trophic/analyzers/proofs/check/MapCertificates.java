package org.trophic.analyzers.proofs.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Ratio;
import org.trophic.numerics.interval.Interval;

/** Arguments about maps of one state. */
public final class MapCertificates {
  private MapCertificates() {}

  private static boolean isScalar(Checker checker) {
    return !checker.model.isFlow() && checker.model.size() == 1;
  }

  private static boolean isInside(Interval inner, Interval outer) {
    return outer.lo() <= inner.lo() && inner.hi() <= outer.hi();
  }

  /**
   * Above some size the growth factor is below 1 and does not rise, and up to that size the next
   * value is at most a bound. So each orbit ends up below the bound.
   */
  public record Ceiling(double size, double bound) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.BOUNDED, true);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (!isScalar(checker)
          || !(size > 0 && size <= bound)
          || !Double.isFinite(bound)
          || !checker.accepts(new Positivity.NextValues())) {
        return false;
      }
      Ratio growth = checker.model.perCapita().getFirst();
      Ratio logSlope =
          growth
              .derivative(0)
              .over(growth)
              .plus(checker.model.equations().getFirst().exponent().derivative(0));
      var beyond =
          new RationalBox(
              List.of(new RationalBox.Side(new BigFraction(size), Optional.empty(), true)));
      var map = new ScalarMap(checker.model);
      return checker.signs.isNotNegative(logSlope.negated(), beyond)
          && map.growth(Interval.point(size)).hi() < 1
          && map.inPieces(new Interval(0, size), x -> map.after(1, x).hi() <= bound);
    }
  }

  /** A bounded map is permanent if each state up to some size grows by a factor above 1. */
  public record GrowthWhenRare(Ceiling bounded, double size) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.PERMANENT, true);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (!checker.accepts(bounded) || !(size > 0)) {
        return false;
      }
      var map = new ScalarMap(checker.model);
      return map.inPieces(
          new Interval(0, size), x -> map.growth(x).lo() > 1 || map.after(1, x).lo() > size);
    }
  }

  /**
   * Small orbits converge to zero if the growth factor there is below 1. So do all, if it is
   * everywhere.
   */
  public record Decline(Optional<Ceiling> everywhere) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return everywhere.isEmpty()
          ? Map.of(About.PERMANENT, false)
          : Map.of(
              About.PERMANENT,
              false,
              About.GLOBALLY_STABLE,
              true,
              About.NO_CYCLES,
              true,
              About.CHAOTIC,
              false);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (!isScalar(checker) || !everywhere.stream().allMatch(checker::accepts)) {
        return false;
      }
      var map = new ScalarMap(checker.model);
      return map.inPieces(
          new Interval(0, everywhere.map(Ceiling::size).orElse(0.0)),
          x -> map.growth(x).magnitude() < 1);
    }
  }

  /**
   * With no cycle of period 2, each orbit of a continuous map of an interval converges (Coppel
   * 1955). The map contracts one interval into itself, and outside it no point returns after two
   * steps.
   */
  public record NoTwoCycle(GrowthWhenRare permanent, Interval contracted) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.GLOBALLY_STABLE, true, About.NO_CYCLES, true, About.CHAOTIC, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (!checker.accepts(permanent)) {
        return false;
      }
      var map = new ScalarMap(checker.model);
      // The larger point of a 2-cycle falls, and is the image of a point that rises.
      var candidates = new Interval(permanent.size, permanent.bounded.bound);
      return map.inPieces(
              contracted,
              x -> map.derivative(x).magnitude() < 1 && isInside(map.after(1, x), contracted))
          && map.inPieces(candidates, x -> isInside(x, contracted) || !map.after(2, x).meets(x));
    }
  }

  /** An interval that holds a positive point of period 2, or else a repelling fixed point. */
  public record Return(int steps, Interval around) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return steps == 1
          ? Map.of(About.GLOBALLY_STABLE, false)
          : Map.of(About.GLOBALLY_STABLE, false, About.NO_CYCLES, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      if (!isScalar(checker)
          || steps < 1
          || steps > 2
          || !(around.lo() > 0 && around.lo() < around.hi())) {
        return false;
      }
      var map = new ScalarMap(checker.model);
      Interval image = map.after(1, around);
      return map.crossesDiagonal(steps, around)
          && (steps == 1
              ? map.derivative(around).abs().lo() > 1
              : image.lo() > 0 && !image.meets(around));
    }
  }

  /**
   * A point that an iterate of the map moves twice in one direction, and then back past its start.
   * That iterate has a cycle of period 3, and so a chaotic invariant set (Li and Yorke 1975).
   */
  public record PeriodThree(int steps, double start) implements Certificate {
    @Override
    public Map<About, Boolean> conclusions() {
      return Map.of(About.CHAOTIC, true, About.NO_CYCLES, false, About.GLOBALLY_STABLE, false);
    }

    @Override
    public boolean isValid(Checker checker) {
      return isScalar(checker)
          && (steps == 1 || (steps > 1 && checker.accepts(new Positivity.NextValues())))
          && isShownBy(new ScalarMap(checker.model));
    }

    /** Tells whether the four points are in the order that the theorem needs. */
    public boolean isShownBy(ScalarMap map) {
      Interval second = map.after(steps, Interval.point(start));
      Interval third = map.after(steps, second);
      Interval fourth = map.after(steps, third);
      boolean rising = fourth.hi() <= start && start < second.lo() && second.hi() < third.lo();
      boolean falling = fourth.lo() >= start && start > second.hi() && second.lo() > third.hi();
      return start > 0 && third.lo() > 0 && (rising || falling);
    }
  }
}
