package org.trophic.simulation;

import java.util.ArrayList;
import java.util.List;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;

/** Derivatives of samples by central differences, or by one-sided ones at the edge of a domain. */
final class Differences {
  private Differences() {}

  static List<Run> of(
      Simulator simulator, Launch launch, List<Launch> directions, Sampling sampling) {
    double step = 0.1 * StrictMath.cbrt(sampling.rtol());
    // A rough Jacobian from an engine is not worth twice the orbits.
    boolean central = simulator.runsInLanes() || sampling.rtol() < 1e-7;
    var launches = new ArrayList<>(List.of(launch));
    directions.forEach(
        direction -> launches.add(moved(launch, central ? step : step / 10, direction)));
    directions.stream()
        .filter(_ -> central)
        .forEach(direction -> launches.add(moved(launch, -step, direction)));
    List<Run> runs = simulator.run(launches, sampling);
    Run base = runs.getFirst();
    var result = new ArrayList<Run>();
    for (int k = 0; k < directions.size(); k++) {
      Run ahead = runs.get(1 + k);
      boolean forward = ahead.outcome() == Outcome.OK;
      Run behind =
          central
              ? runs.get(1 + directions.size() + k)
              : forward
                  ? base
                  : simulator
                      .run(List.of(moved(launch, -step / 10, directions.get(k))), sampling)
                      .getFirst();
      boolean backward = behind.outcome() == Outcome.OK && (central || !forward);
      double width = (central ? step : step / 10) * (forward && backward ? 2 : 1);
      double[] change =
          Vectors.minus((forward ? ahead : base).values(), (backward ? behind : base).values());
      result.add(
          new Run(
              forward || backward ? base.outcome() : ahead.outcome(),
              base.values(),
              Vectors.times(forward || backward ? 1 / width : Double.NaN, change),
              base.steps()));
    }
    return result;
  }

  /** Returns a launch that is moved along a direction. */
  static Launch moved(Launch launch, double step, Launch direction) {
    return new Launch(
        Vectors.plus(launch.parameters(), step, direction.parameters()),
        Vectors.plus(launch.start(), step, direction.start()),
        launch.path());
  }
}
