package org.trophic.dynamics.noise;

import java.util.List;
import java.util.Objects;
import org.trophic.api.analysis.Context;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.ModelRows;
import org.trophic.kernel.Block;
import org.trophic.kernel.Normals;
import org.trophic.numerics.Scales;

/**
 * Some paths of a walk, side by side and all at one step. A path's digits depend on its launch and
 * the seed alone. Steps at which something happened are NaN where it did not.
 */
public final class Paths {
  /** Beside its scale, a population this small counts as zero. */
  public static final double LOST = 1e-12;

  /** As in the engine for maps, so that a path here is that engine's orbit. */
  private static final int FLUSH_EVERY = 256;

  private final Walk walk;
  private final PathKernel compiled;
  private final Block block;
  private final long seed;
  private final Context context;
  private final int size;
  private final PathKernel.Watch[] watches;
  private long step;
  private long observed;
  private boolean drawn;

  public Paths(Walk walk, long seed, Context context) {
    this.walk = walk;
    this.seed = seed;
    this.context = context;
    compiled = PathKernel.of(walk);
    block = compiled.kernel.newBlock();
    size = walk.model().states().size();
    watches = new PathKernel.Watch[size];
    compiled.watches.forEach((i, watch) -> watches[i] = watch);
    double[] scales = Scales.of(walk.model());
    compiled.watches.forEach((i, watch) -> block.fill(watch.tiny(), LOST * scales[i]));
  }

  /** Returns how many paths fit. */
  public int lanes() {
    return block.lanes();
  }

  /** Starts paths at step 0, with steps of a length. */
  public void load(List<Launch> launches, double dt) {
    block.use(launches.size());
    for (int lane = 0; lane < launches.size(); lane++) {
      compiled.rows.load(block, lane, walk.launch(launches.get(lane), dt));
      compiled.noise.load(block, lane, seed, launches.get(lane).path());
    }
    block.fill(compiled.rows.time(), 0);
    block.fill(compiled.clock, 0);
    for (PathKernel.Watch watch : compiled.watches.values()) {
      block.fill(watch.negativeAt(), Double.POSITIVE_INFINITY);
      block.fill(watch.presentAt(), 0);
    }
    step = 0;
    observed = -1;
    drawn = false;
  }

  /** Returns the step number. */
  public long step() {
    return step;
  }

  /** Moves on to a step, or only as far as any path is finite. */
  public void advanceTo(long end) {
    boolean phased = compiled.steps.size() > 1;
    while (step < end) {
      int phase = (int) (step % Normals.PER_COUNTER);
      if (!phased) {
        compiled.noise.renew(block, step, drawn);
      } else if (phase == 0 || !drawn) {
        compiled.noise.drawAhead(block, step);
      }
      drawn = true;
      block.run(compiled.steps.get(phased ? phase : 0));
      if (++step % FLUSH_EVERY == 0) {
        block.run(compiled.flush);
        context.checkpoint();
        if (allDiverged()) {
          step = end;
          drawn = false;
        }
      }
    }
  }

  /** Tells whether going on is futile. */
  public boolean allDiverged() {
    for (int lane = 0; lane < block.used(); lane++) {
      if (block.get(compiled.clock, lane) == (double) step) {
        return false;
      }
    }
    return true;
  }

  /** Copies a state of every path into an array. The outputs are numbered after the states. */
  public void read(int variable, double[] into, int position) {
    if (variable >= size && observed != step) {
      block.run(compiled.observe);
      observed = step;
    }
    block.read(
        variable < size
            ? compiled.rows.states().get(variable)
            : compiled.outputs.get(variable - size),
        into,
        position);
  }

  /** Returns one path's state. */
  public double[] state(int lane) {
    return ModelRows.read(block, compiled.rows.states(), lane);
  }

  /** Returns the step at which a path overflowed or became undefined. */
  public double divergedAt(int lane) {
    double finite = block.get(compiled.clock, lane);
    return finite < (double) step ? finite + 1 : Double.NaN;
  }

  /** Returns the first step at which a population was negative. */
  public double negativeAt(int population, int lane) {
    double first = block.get(watch(population).negativeAt(), lane);
    return Double.isFinite(first) ? first : Double.NaN;
  }

  /** Returns the step since which a population has been zero. */
  public double extinctAt(int population, int lane) {
    double present = block.get(watch(population).presentAt(), lane);
    return present < block.get(compiled.clock, lane) ? present + 1 : Double.NaN;
  }

  private PathKernel.Watch watch(int population) {
    return Objects.requireNonNull(watches[population]);
  }
}
