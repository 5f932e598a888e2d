package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trophic.orbits.paths.SamplePaths;
import org.trophic.orbits.paths.SteppedModel;

/** How many paths went extinct, turned negative or diverged, and at which steps. */
final class Escapes {
  /** Stands for whichever population was the first to escape. */
  static final int ANY = -1;

  enum Fate {
    EXTINCT,
    NEGATIVE,
    DIVERGED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The steps at which paths met one fate, in one population or in any. */
  static final class Times {
    final Fate fate;
    final int state;
    final Moments moments = new Moments(1);
    final Distribution distribution = new Distribution();
    private final double[][] waiting = new double[1][256];
    private int waitingCount;

    Times(Fate fate, int state) {
      this.fate = fate;
      this.state = state;
    }

    private void add(double step) {
      if (Double.isFinite(step)) {
        waiting[0][waitingCount++] = step;
      }
      if (waitingCount == waiting[0].length) {
        flush();
      }
    }

    private void flush() {
      if (waitingCount > 0) {
        distribution.add(waiting[0], waitingCount);
        var piece = new Moments(1);
        piece.measure(waiting, waitingCount);
        moments.merge(piece);
        waitingCount = 0;
      }
    }
  }

  /** One for each fate in any population, and then one for each fate in each population. */
  private final List<Times> times = new ArrayList<>();

  private long paths;
  private long underflowed;

  Escapes(SteppedModel stepped) {
    for (Fate fate : Fate.values()) {
      times.add(new Times(fate, ANY));
    }
    for (int i = 0; i < stepped.model().states().size(); i++) {
      if (stepped.isPopulation(i)) {
        times.add(new Times(Fate.EXTINCT, i));
        times.add(new Times(Fate.NEGATIVE, i));
      }
    }
  }

  /** Counts a path that has run to its end, and tells whether it escaped in any way. */
  boolean add(SamplePaths block, int lane, Recoveries.Recovery recovery) {
    paths++;
    underflowed += recovery.underflowed() ? 1 : 0;
    double extinct = Double.POSITIVE_INFINITY;
    double negative = Double.POSITIVE_INFINITY;
    for (int k = Fate.values().length; k < times.size(); k += 2) {
      int state = times.get(k).state;
      double lost = recovery.populations().get(state) ? Double.NaN : block.extinctAt(state, lane);
      double below = block.negativeAt(state, lane);
      times.get(k).add(lost);
      times.get(k + 1).add(below);
      extinct = lost < extinct ? lost : extinct;
      negative = below < negative ? below : negative;
    }
    double diverged = block.divergedAt(lane);
    of(Fate.EXTINCT).add(extinct);
    of(Fate.NEGATIVE).add(negative);
    of(Fate.DIVERGED).add(diverged);
    return Double.isFinite(extinct) || Double.isFinite(negative) || Double.isFinite(diverged);
  }

  long paths() {
    return paths;
  }

  /** Returns the paths on which rounding took to zero a population that would have grown back. */
  long underflowed() {
    return underflowed;
  }

  Times of(Fate fate) {
    return switch (fate) {
      case EXTINCT -> times.get(0);
      case NEGATIVE -> times.get(1);
      case DIVERGED -> times.get(2);
    };
  }

  List<Times> all() {
    return times;
  }

  /**
   * Returns the lower and upper end of Wilson's 95% interval for the fraction of paths that a count
   * makes up.
   */
  double[] interval(double count) {
    double z = 1.959963984540054;
    double all = (double) paths;
    double centre = (count + z * z / 2) / (all + z * z);
    double half = z * Math.sqrt(count * (all - count) / all + z * z / 4) / (all + z * z);
    return new double[] {count == 0 ? 0 : centre - half, count == all ? 1 : centre + half};
  }

  void write(Packet packet) {
    packet.putCount(paths);
    packet.putCount(underflowed);
    for (Times each : times) {
      each.flush();
      each.moments.write(packet);
      each.distribution.write(packet);
    }
  }

  /** Merges the paths that another instance wrote to a packet. */
  void merge(Packet packet) {
    paths += packet.takeCount();
    underflowed += packet.takeCount();
    for (Times each : times) {
      each.moments.merge(Moments.read(packet, 1));
      each.distribution.merge(packet);
    }
  }
}
