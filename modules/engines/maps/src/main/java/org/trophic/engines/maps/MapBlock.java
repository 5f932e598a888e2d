package org.trophic.engines.maps;

import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.kernel.Block;
import org.trophic.kernel.Routine;
import org.trophic.orbits.Launch;
import org.trophic.orbits.ModelRows;
import org.trophic.orbits.NoiseRows;

/** Some orbits of a map, all at one step number, with their noise. */
final class MapBlock {
  /** Denormal numbers are flushed at multiples of this step number, whatever is being measured. */
  private static final int FLUSH_EVERY = 256;

  final MapKernel compiled;
  final Block block;
  private final long seed;
  private final Context context;
  private long step;
  private boolean drawing;

  MapBlock(MapKernel compiled, long seed, Context context) {
    this.compiled = compiled;
    this.block = compiled.kernel.newBlock();
    this.seed = seed;
    this.context = context;
  }

  /** Puts orbits into the lanes. Their starts are their states at the given step number. */
  void load(List<Launch> launches, long atStep) {
    block.use(launches.size());
    for (int lane = 0; lane < launches.size(); lane++) {
      compiled.rows.load(block, lane, launches.get(lane));
      if (compiled.noise != null) {
        compiled.noise.load(block, lane, seed, launches.get(lane).path());
      }
    }
    block.fill(compiled.rows.time(), (double) atStep);
    step = atStep;
    drawing = false;
  }

  /** Returns the step number. */
  long step() {
    return step;
  }

  /** Takes steps by one of the kernel's stepping routines. */
  void advance(Routine routine, long steps) {
    NoiseRows noise = compiled.noise;
    for (long end = step + steps; step < end; ) {
      int run = noise != null ? 1 : (int) Math.min(end - step, FLUSH_EVERY - step % FLUSH_EVERY);
      if (noise != null) {
        noise.renew(block, step, drawing);
        drawing = true;
      }
      block.run(routine, run);
      step += run;
      if (step % FLUSH_EVERY == 0) {
        block.run(compiled.flush);
        context.checkpoint();
      }
    }
  }

  /** Takes steps by a routine that carries a frame, and renormalises it after each stride. */
  void advance(Routine routine, long steps, MapTangents.Frame frame, int stride) {
    for (long left = steps; left > 0; left -= stride) {
      advance(routine, Math.min(left, stride));
      frame.renormalise();
    }
  }

  double[] state(int lane) {
    return ModelRows.read(block, compiled.rows.states(), lane);
  }

  /** Tells whether every lane has overflowed or become undefined, so that going on is futile. */
  boolean allDiverged() {
    for (int lane = 0; lane < block.used(); lane++) {
      boolean finite = true;
      for (int i = 0; i < compiled.rows.states().size(); i++) {
        finite &= Double.isFinite(block.get(compiled.rows.states().get(i), lane));
      }
      if (finite) {
        return false;
      }
    }
    return true;
  }
}
