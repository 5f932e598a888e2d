package org.trophic.kernel;

/** A routine in a form that runs. */
interface Code {
  /** Runs the routine a number of times on the first lanes of a block. */
  void run(double[] data, int lanes, int times);
}
