package org.trophic.engines.flows.classify;

/**
 * What was observed of an orbit between two times.
 *
 * @param start the states and integrals at the first time
 * @param depths how far below the floor the populations were then
 * @param jumps how often the states jumped
 */
@SuppressWarnings("ArrayRecordComponent")
record OrbitSegment(
    double from,
    double to,
    double[] start,
    double[] depths,
    double[] min,
    double[] max,
    int jumps) {

  double amplitude(int state) {
    return max[state] - min[state];
  }

  /** Returns this segment and the one that follows it, as one. */
  OrbitSegment and(OrbitSegment next) {
    double[] least = min.clone();
    double[] most = max.clone();
    for (int i = 0; i < least.length; i++) {
      least[i] = Math.min(least[i], next.min[i]);
      most[i] = Math.max(most[i], next.max[i]);
    }
    return new OrbitSegment(from, next.to, start, depths, least, most, jumps + next.jumps);
  }
}
