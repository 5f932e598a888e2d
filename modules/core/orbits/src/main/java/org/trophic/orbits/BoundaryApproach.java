package org.trophic.orbits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Recognises an orbit that tends to a heteroclinic cycle in the boundary, where populations
 * dominate in turn and fall lower on each circuit.
 *
 * <p>Method: a population's depth is the logarithm of its scale over its size. Each time that one
 * recovers from being rare, the greatest depth among the others that recover in their turn is
 * noted. Near a cycle of saddles these depths obey d' = ρ d + c from one circuit to the next. They
 * converge if ρ is below 1, and the orbit then tends to a limit cycle. So the cycle attracts if the
 * depths grow, and by growing amounts.
 *
 * <p>Source: May and Leonard, SIAM Journal on Applied Mathematics 29 (1975), 243-253; Hofbauer,
 * Tatra Mountains Mathematical Publications 4 (1994), 105-116.
 */
public final class BoundaryApproach {
  /** A population is rare beyond this depth, which is 2e-9 of its scale. */
  public static final double RARE = 20;

  /** It has recovered once it is back at this depth. */
  private static final double COMMON = 10;

  /** Beyond this depth the orbit is so near the saddles that the linear law holds. */
  private static final double ASYMPTOTIC = 100;

  /** Beyond this depth a longer run would show nothing new. */
  private static final double CONCLUSIVE = 2000;

  private static final double ACCELERATION = 1.1;

  /** A depth is read at the end of a step, so it may be off by this much. */
  private static final double READING_ERROR = 3;

  /** The depths of all states at some moment, and how many recoveries each had made by then. */
  private record Recovery(double[] depths, int[] counts) {}

  private final List<List<Recovery>> recoveries = new ArrayList<>();
  private final boolean[] rare;
  private final int[] counts;
  private final double[] shallowest;
  private final double[] shallowestBefore;

  /** Starts a record. The start counts as each state's first recovery. */
  public BoundaryApproach(int states) {
    rare = new boolean[states];
    counts = new int[states];
    shallowest = new double[states];
    Arrays.fill(shallowest, Double.POSITIVE_INFINITY);
    shallowestBefore = shallowest.clone();
    var start = new Recovery(new double[states], new int[states]);
    for (int i = 0; i < states; i++) {
      recoveries.add(new ArrayList<>(List.of(start)));
    }
  }

  /** Records the depths after a step. A state that is not a living population has depth zero. */
  public void observe(double[] depths) {
    for (int i = 0; i < rare.length; i++) {
      if (depths[i] > RARE) {
        rare[i] = true;
      } else if (rare[i] && depths[i] < COMMON) {
        rare[i] = false;
        counts[i]++;
        recoveries.get(i).add(new Recovery(depths.clone(), counts.clone()));
        shallowestBefore[i] = shallowest[i];
        shallowest[i] = depths[i];
      }
      shallowest[i] = depths[i] < shallowest[i] ? depths[i] : shallowest[i];
    }
  }

  /** Tells whether a state has ever recovered from being rare. */
  public boolean hasRecovered(int state) {
    return counts[state] > 0;
  }

  /** Returns a state's least depth on the last two circuits. */
  public double shallowest(int state) {
    return Math.min(shallowest[state], shallowestBefore[state]);
  }

  /** Tells whether the orbit tends to a heteroclinic cycle, assuming that the run has ended. */
  public boolean isHeteroclinic() {
    return recedingStates(2, ASYMPTOTIC) > 1;
  }

  /** Tells whether the evidence for a heteroclinic cycle is so strong that the run may end now. */
  public boolean isConclusive() {
    return recedingStates(3, CONCLUSIVE) > 1;
  }

  /** Tells whether a state recovers in the last circuits, and so is not dying out. */
  public boolean takesTurns(int state) {
    return IntStream.range(0, counts.length)
        .anyMatch(i ->
            recedes(i, 2, ASYMPTOTIC)
                && counts[state] > recoveries.get(i).get(counts[i] - span(i)).counts[state]);
  }

  /**
   * Tells whether the orbit has moved towards the boundary throughout, regularly or not. It then
   * has no settled regime or exponents.
   */
  public boolean isDeepening() {
    return IntStream.range(0, counts.length).filter(this::deepens).count() > 1;
  }

  private boolean deepens(int state) {
    int last = counts[state];
    int span = span(state);
    if (last < 2) {
      return false;
    }
    double[] depths = depthsOfOthers(state, last - span);
    double early = Arrays.stream(depths, 1, span + 1).max().orElseThrow();
    double late = Arrays.stream(depths, last - span + 1, last + 1).min().orElseThrow();
    return late > Math.max(RARE, early + READING_ERROR) * ACCELERATION;
  }

  private long recedingStates(int fewestTurns, double depth) {
    return IntStream.range(0, counts.length).filter(i -> recedes(i, fewestTurns, depth)).count();
  }

  /** Returns the number of circuits over which growth is compared: a quarter of them all. */
  private int span(int state) {
    return Math.max(1, counts[state] / 4);
  }

  private boolean recedes(int state, int fewestTurns, double depth) {
    int last = counts[state];
    if (last < fewestTurns) {
      return false;
    }
    int span = span(state);
    double[] depths = depthsOfOthers(state, last - span);
    for (int turn = last - 2 * span; turn < last; turn++) {
      if (depths[turn + 1] < depths[turn] - READING_ERROR) {
        return false;
      }
    }
    double earlier = depths[last - span] - depths[last - 2 * span];
    double later = depths[last] - depths[last - span];
    return depths[last] > depth
        && earlier > 0
        && later > ACCELERATION * earlier + 2 * READING_ERROR;
  }

  /**
   * Returns, at each of a state's recoveries, the greatest depth among the states that recover
   * after a given one.
   */
  private double[] depthsOfOthers(int state, int sinceTurn) {
    List<Recovery> own = recoveries.get(state);
    int[] others =
        IntStream.range(0, counts.length)
            .filter(i -> i != state && counts[i] > own.get(sinceTurn).counts[i])
            .toArray();
    return own.stream()
        .mapToDouble(each -> Arrays.stream(others).mapToDouble(i -> each.depths[i]).max().orElse(0))
        .toArray();
  }
}
