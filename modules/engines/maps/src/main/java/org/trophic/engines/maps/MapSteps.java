package org.trophic.engines.maps;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;

/** Gives the states of one orbit of a map, one after another. */
final class MapSteps implements Supplier<double[]> {
  /** Below this size a population is about to lose digits to underflow. */
  private static final double NEAR_UNDERFLOW = 1e-290;

  private final Launch launch;
  private final boolean noisy;
  private final long seed;
  private final Context context;
  private final MapBlock asWritten;
  private MapBlock orbit;
  private @Nullable Supplier<LogarithmicMap> rewriting;
  private @Nullable LogarithmicMap logarithmic;
  private double[] state;

  MapSteps(Model model, Launch launch, boolean noisy, long seed, Context context) {
    this.launch = launch;
    this.noisy = noisy;
    this.seed = seed;
    this.context = context;
    asWritten = block(model);
    asWritten.load(List.of(launch), 0);
    orbit = asWritten;
    state = launch.start();
  }

  /** Makes the orbit continue in logarithms from the first step that underflows or is undefined. */
  MapSteps inLogarithmsWhenRare(Supplier<LogarithmicMap> map) {
    rewriting = map;
    return this;
  }

  private MapBlock block(Model map) {
    var needs = new MapKernel.Needs(noisy, 0, false, List.of());
    return new MapBlock(MapKernel.of(map, needs), seed, context);
  }

  @Override
  public double[] get() {
    long step = orbit.step();
    double[] next = advance();
    if (rewriting != null && (underflows(next) || !Vectors.isFinite(next))) {
      logarithmic = rewriting.get();
      rewriting = null;
      orbit = block(logarithmic.model);
      orbit.load(List.of(logarithmic.launch(launch.from(state))), step);
      next = advance();
    }
    if (logarithmic != null && !Vectors.isFinite(next)) {
      // The equations themselves took a population to zero or below.
      logarithmic = null;
      orbit = asWritten;
      orbit.load(List.of(launch.from(state)), step);
      next = advance();
    }
    state = next;
    return next;
  }

  private double[] advance() {
    orbit.advance(orbit.compiled.step, 1);
    double[] point = orbit.state(0);
    if (logarithmic == null) {
      return point;
    }
    double[] values = logarithmic.values(point);
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == Double.MIN_VALUE ? 0 : values[i];
    }
    return values;
  }

  private boolean underflows(double[] next) {
    return IntStream.range(0, next.length)
        .anyMatch(i -> state[i] >= NEAR_UNDERFLOW && next[i] >= 0 && next[i] < NEAR_UNDERFLOW);
  }
}
