package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.equilibria.Scales;
import org.trophic.orbits.Launch;
import org.trophic.orbits.paths.SamplePaths;
import org.trophic.orbits.paths.StepSchedule;
import org.trophic.orbits.paths.SteppedModel;

/**
 * Distinguishes a trough from an extinction. A population with deep troughs, as in Ricker's map at
 * a high growth rate, ends many paths next to zero. So such a path is continued from the size that
 * counts as zero, and its population was not extinct if it grows back.
 */
final class Recoveries {
  /** A population has grown back once it has this fraction of its scale. */
  private static final double RECOVERED = 1e-3;

  private static final int FEWEST_STEPS = 200;
  private static final int MOST_STEPS = 2000;

  /** With one of these operations, a population can reach exactly zero other than by underflow. */
  private static final Set<Op> CAN_CUT_OFF =
      EnumSet.of(
          Op.IF, Op.MIN, Op.MAX, Op.FLOOR, Op.SIGN, Op.ABS, Op.SQRT, Op.LESS, Op.LESS_OR_EQUAL);

  /**
   * What became of one path's populations that ended next to zero.
   *
   * @param populations those that grow back
   * @param underflowed whether one of them had been rounded to zero, and so could not
   */
  record Recovery(BitSet populations, boolean underflowed) {
    static final Recovery NONE = new Recovery(new BitSet(), false);
  }

  private final SteppedModel stepped;
  private final StepSchedule table;
  private final Supplier<SamplePaths> maker;
  private final double[] scales;
  private final boolean zeroIsUnderflow;
  private final boolean applies;
  private @Nullable SamplePaths trials;

  Recoveries(Ensemble ensemble, Supplier<SamplePaths> maker) {
    stepped = ensemble.stepped();
    table = ensemble.table();
    this.maker = maker;
    Model model = stepped.model();
    scales = Scales.of(model);
    zeroIsUnderflow =
        ensemble.design().isMap()
            && Graphs.nodes(model.equations()).stream()
                .noneMatch(node -> CAN_CUT_OFF.contains(node.op()));
    // A trial starts at time zero, and a threshold is the user's own definition of extinction.
    applies = !model.dependsOnTime() && !stepped.hasThreshold();
  }

  /** Returns a recovery for each path of a block that has run to its end. */
  List<Recovery> of(SamplePaths ended, List<Launch> launches) {
    var found = new ArrayList<Recovery>();
    var lanes = new ArrayList<Integer>();
    var seeded = new ArrayList<Launch>();
    for (int lane = 0; lane < launches.size(); lane++) {
      found.add(Recovery.NONE);
      int[] low = low(ended, launches.get(lane), lane);
      if (low.length > 0) {
        double[] start = ended.state(lane);
        IntStream.of(low).forEach(i -> start[i] = SamplePaths.LOST * scales[i]);
        lanes.add(lane);
        seeded.add(launches.get(lane).from(start));
      }
    }
    List<BitSet> grown = seeded.isEmpty() ? List.of() : grown(seeded);
    for (int k = 0; k < grown.size(); k++) {
      int lane = lanes.get(k);
      var back = new BitSet();
      IntStream.of(low(ended, launches.get(lane), lane))
          .filter(grown.get(k)::get)
          .forEach(back::set);
      double[] end = ended.state(lane);
      found.set(lane, new Recovery(back, back.stream().anyMatch(i -> end[i] == 0)));
    }
    return found;
  }

  /** Returns the populations that ended next to zero, unless they were absent or were cut off. */
  private int[] low(SamplePaths ended, Launch launch, int lane) {
    int[] low = {};
    for (int i = 0; applies && i < scales.length; i++) {
      if (stepped.isPopulation(i)
          && launch.start()[i] > 0
          && Double.isFinite(ended.extinctAt(i, lane))) {
        double end = ended.state(lane)[i];
        if (end > 0 || (end == 0 && zeroIsUnderflow)) {
          low = IntStream.concat(IntStream.of(low), IntStream.of(i)).toArray();
        }
      }
    }
    return low;
  }

  /** Returns, for each launch, the states that come near their scales. */
  private List<BitSet> grown(List<Launch> launches) {
    SamplePaths paths = trials == null ? maker.get() : trials;
    trials = paths;
    paths.load(launches, table.dt());
    List<BitSet> grown = launches.stream().map(_ -> new BitSet()).toList();
    var values = new double[paths.lanes()];
    for (int step = 1; step <= Math.clamp(table.total(), FEWEST_STEPS, MOST_STEPS); step++) {
      paths.advanceTo(step);
      for (int i = 0; i < scales.length; i++) {
        paths.read(i, values, 0);
        for (int lane = 0; lane < launches.size(); lane++) {
          if (values[lane] > RECOVERED * scales[i]) {
            grown.get(lane).set(i);
          }
        }
      }
    }
    return grown;
  }
}
