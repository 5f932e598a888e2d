package org.trophic.engines.space;

/** One term of transport on a mesh. What leaves a cell through a face enters its neighbour. */
interface Movement {
  /**
   * Adds the term to the rates of its state.
   *
   * @param fields the states, and then the other fields that terms use
   */
  void addTo(double[][] rates, double[][][] fields);
}
