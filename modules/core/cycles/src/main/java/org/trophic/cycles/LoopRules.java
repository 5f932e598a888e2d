package org.trophic.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.End;

/**
 * A curve of homoclinic or heteroclinic loops in two parameters.
 *
 * <p>Method: it is followed as a curve of cycles that miss their saddles by a millionth of their
 * size, which puts the parameters at least that near the loop's. Within a step the period is a
 * fixed multiple of the saddles' own time, which grows without bound towards a Bogdanov-Takens
 * point. Between steps that multiple is tuned to keep the miss.
 */
final class LoopRules implements Rules {
  private static final double MISS = 1e-6;

  private List<Saddle> saddles;
  private double multiple;

  LoopRules(Cycle cycle, List<Saddle> saddles) {
    this.saddles = saddles;
    multiple = cycle.period() / ownTime(saddles, cycle);
  }

  @Override
  public Corrector corrector() {
    return corrector(multiple);
  }

  private Corrector corrector(double wanted) {
    List<Saddle> near = saddles;
    return new Corrector(
        Optional.of(cycle -> cycle.logPeriod() - StrictMath.log(wanted * ownTime(near, cycle))));
  }

  @Override
  public Station rebased(Station station) {
    Cycle cycle = station.cycle();
    List<Saddle> moved = moved(saddles, cycle);
    saddles = moved.size() == saddles.size() ? moved : saddles;
    double miss =
        saddles.stream().mapToDouble(saddle -> Loop.miss(cycle, saddle)).max().orElseThrow();
    double excess = StrictMath.log(miss / MISS);
    if (Math.abs(excess) < 1.5) {
      return station;
    }
    double wanted = multiple + Math.clamp(excess, -0.1 * multiple, 0.1 * multiple);
    Optional<Station> tuned =
        corrector(wanted).settle(cycle, alongParameters(station)).map(Station::of);
    multiple = tuned.isPresent() ? wanted : multiple;
    return tuned.orElse(station);
  }

  @Override
  public Optional<End> ending(List<Station> stations) {
    return Loop.spread(stations) < 1e-5 ? Optional.of(End.BIFURCATION) : Optional.empty();
  }

  @Override
  public End explain(List<Station> stations, End failure) {
    return Loop.spread(stations) < 1e-3 ? End.BIFURCATION : failure;
  }

  @Override
  public boolean needsMultipliers() {
    return false;
  }

  /** Two walks along one curve differ in their periods, so only the parameters count. */
  @Override
  public int entries(Station station) {
    return 2;
  }

  private static double[] alongParameters(Station station) {
    double[] direction = station.tangent().clone();
    Arrays.fill(direction, 0, station.cycle().grid().periodAt + 1, 0);
    return direction;
  }

  private static List<Saddle> moved(List<Saddle> saddles, Cycle cycle) {
    return saddles.stream()
        .flatMap(saddle -> Saddle.near(cycle.scope(), saddle.point(), cycle.shares()).stream())
        .toList();
  }

  private static double ownTime(List<Saddle> saddles, Cycle cycle) {
    List<Saddle> moved = moved(saddles, cycle);
    return moved.size() < saddles.size()
        ? Double.NaN
        : moved.stream().mapToDouble(saddle -> 1 / saddle.passingRate()).sum();
  }
}
