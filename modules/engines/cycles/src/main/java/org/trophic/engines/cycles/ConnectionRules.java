package org.trophic.engines.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.continuation.EndReason;

/**
 * A curve of homoclinic or heteroclinic orbits in two parameters.
 *
 * <p>Method: it is followed as a curve of cycles that miss their saddles by a millionth of their
 * size, which puts the parameters at least that near those of the connecting orbit. Within a step
 * the period is a fixed multiple of the saddles' time scale, which grows without bound towards a
 * Bogdanov-Takens point. Between steps that multiple is tuned to keep the distance from the
 * saddles.
 */
final class ConnectionRules implements ContinuationRules {
  private static final double MISS = 1e-6;

  private List<Saddle> saddles;
  private double multiple;

  ConnectionRules(DiscretisedCycle cycle, List<Saddle> saddles) {
    this.saddles = saddles;
    multiple = cycle.period() / ownTime(saddles, cycle);
  }

  @Override
  public CycleCorrector corrector() {
    return corrector(multiple);
  }

  private CycleCorrector corrector(double wanted) {
    List<Saddle> near = saddles;
    return new CycleCorrector(
        Optional.of(cycle -> cycle.logPeriod() - StrictMath.log(wanted * ownTime(near, cycle))));
  }

  @Override
  public BranchCycle rebased(BranchCycle branchCycle) {
    DiscretisedCycle cycle = branchCycle.cycle();
    List<Saddle> moved = moved(saddles, cycle);
    saddles = moved.size() == saddles.size() ? moved : saddles;
    double miss =
        saddles.stream()
            .mapToDouble(saddle -> SaddleConnection.miss(cycle, saddle))
            .max()
            .orElseThrow();
    double excess = StrictMath.log(miss / MISS);
    if (Math.abs(excess) < 1.5) {
      return branchCycle;
    }
    double wanted = multiple + Math.clamp(excess, -0.1 * multiple, 0.1 * multiple);
    Optional<BranchCycle> tuned =
        corrector(wanted).settle(cycle, alongParameters(branchCycle)).map(BranchCycle::of);
    multiple = tuned.isPresent() ? wanted : multiple;
    return tuned.orElse(branchCycle);
  }

  @Override
  public Optional<EndReason> ending(List<BranchCycle> branchCycles) {
    return SaddleConnection.spread(branchCycles) < 1e-5
        ? Optional.of(EndReason.BIFURCATION)
        : Optional.empty();
  }

  @Override
  public EndReason explain(List<BranchCycle> branchCycles, EndReason failure) {
    return SaddleConnection.spread(branchCycles) < 1e-3 ? EndReason.BIFURCATION : failure;
  }

  @Override
  public boolean needsMultipliers() {
    return false;
  }

  /** Two runs along the same curve differ in their periods, so only the parameters are compared. */
  @Override
  public int entries(BranchCycle branchCycle) {
    return 2;
  }

  private static double[] alongParameters(BranchCycle branchCycle) {
    double[] direction = branchCycle.tangent().clone();
    Arrays.fill(direction, 0, branchCycle.cycle().grid().periodAt + 1, 0);
    return direction;
  }

  private static List<Saddle> moved(List<Saddle> saddles, DiscretisedCycle cycle) {
    return saddles.stream()
        .flatMap(saddle -> Saddle.near(cycle.problem(), saddle.point(), cycle.fractions()).stream())
        .toList();
  }

  private static double ownTime(List<Saddle> saddles, DiscretisedCycle cycle) {
    List<Saddle> moved = moved(saddles, cycle);
    return moved.size() < saddles.size()
        ? Double.NaN
        : moved.stream().mapToDouble(saddle -> 1 / saddle.passingRate()).sum();
  }
}
