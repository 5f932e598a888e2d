package org.trophic.engines.maps;

import java.util.List;
import java.util.Map;
import org.trophic.kernel.Block;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;

/**
 * The part of a map's kernel that carries directions along an orbit, for its Lyapunov exponents.
 *
 * <p>Method: the exact Jacobian carries a frame of vectors, Gram-Schmidt keeps them orthogonal, and
 * exponent i is the mean growth of vector i. Lengths are in units of each state's scale.
 *
 * <p>Source: Benettin, Galgani, Giorgilli and Strelcyn, Meccanica 15 (1980), 21-30.
 */
interface MapTangents {
  /** Returns what a step assigns besides the states. */
  Map<Row, Value> step();

  /** Returns the rows whose tiny values should be flushed to zero. */
  List<Row> decayingRows();

  /** Returns how many steps may usually pass between two calls of {@link Frame#renormalise}. */
  int stride();

  /** Returns the operations of a step that are not in the kernel. */
  long outsideOperations();

  /**
   * Starts a frame in each lane in use.
   *
   * @param scales the size of each state
   * @param absent for each lane, the states in which the vectors have no component
   */
  Frame start(Block block, double[] scales, boolean[][] absent);

  /** Returns an entry of a start frame that no model's symmetry is likely to favour. */
  static double generic(int vector, int state) {
    double golden = (vector + 1.0) * (state + 1) * (state + vector + 2) * 0.6180339887498949;
    return (vector == state ? 1.25 : -0.5) + (golden - Math.floor(golden));
  }

  /** The vectors of one block. */
  interface Frame {
    /** Rescales the vectors to a moderate length, and orthogonalises them. */
    void renormalise();

    /** Writes, for each lane, the logarithm of the growth of each direction so far. */
    void readGrowth(double[][] byDirection);

    /** Tells whether a length has ever come near overflow or underflow. */
    boolean leftRange(int lane);

    /**
     * Tells whether two vectors have ever come so close that they differed in only a few digits.
     */
    boolean lostDigits(int lane);
  }
}
