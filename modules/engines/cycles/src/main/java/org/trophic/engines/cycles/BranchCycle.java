package org.trophic.engines.cycles;

import org.trophic.numerics.Vectors;

/**
 * A cycle on a branch, which solves the collocation equations.
 *
 * @param tangent the direction of its branch, of length 1 in the cycle's metric
 * @param signature measures that distinguish it from other cycles, whatever their phase and mesh
 */
@SuppressWarnings("ArrayRecordComponent")
record BranchCycle(DiscretisedCycle cycle, double[] tangent, Floquet floquet, double[] signature) {
  static BranchCycle of(CycleCorrector.Solved solved) {
    DiscretisedCycle cycle = solved.cycle();
    return new BranchCycle(
        cycle, solved.tangent(), Floquet.of(cycle), CycleMeasures.signature(cycle));
  }

  /**
   * Returns how quickly a varied parameter changes along the branch, as a fraction of its range.
   */
  double speed(int varied) {
    return tangent[cycle.grid().periodAt + 1 + varied];
  }

  /** Returns how quickly the period's logarithm changes along the branch. */
  double slowing() {
    return tangent[cycle.grid().periodAt];
  }

  BranchCycle reversed() {
    return new BranchCycle(cycle, Vectors.times(-1, tangent), floquet, signature);
  }
}
