package org.trophic.benchmarks.speed;

/**
 * The seconds that a program takes for a workload.
 *
 * @param warm of the work alone: CPU time on one thread, and time on the clock on several
 * @param whole on the clock, from the start of its process to the end
 */
record Times(double warm, double whole) {
  /** Returns the times for a multiple of the work. The process still starts only once. */
  Times scaled(double factor) {
    return new Times(factor * warm, whole + (factor - 1) * warm);
  }
}
