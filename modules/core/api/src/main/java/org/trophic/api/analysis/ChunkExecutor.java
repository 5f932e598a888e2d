package org.trophic.api.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;
import org.trophic.api.InputException;

/** A service that computes chunks elsewhere, in place of this machine's threads. */
public interface ChunkExecutor {
  /** Tells whether this executor understands an address, as given after {@code --cluster}. */
  boolean serves(String address);

  /**
   * Connects for one run. It is not called until the run has chunks to compute.
   *
   * @throws InputException if the address is wrong
   */
  Cluster connect(String address);

  /** The workers of one run. */
  interface Cluster extends AutoCloseable {
    /** Returns how many chunks are best submitted at a time: a few for each core. */
    int batchSize();

    /**
     * Starts to compute some chunks, and returns at once. The future gives their data in the order
     * of the indices, and is cancelled if the run is.
     */
    Future<List<double[]>> submit(Stage stage, int[] indices);

    /** Frees the workers. */
    @Override
    void close();
  }

  /**
   * A stage of an analysis as plain data: the analyzer's id, the model's text and values, the
   * options and the {@link Work}. Trophic implements it.
   */
  interface Stage extends Serializable {
    /** Returns the stage's name. */
    String name();

    /**
     * Computes a chunk on the calling thread, in any process that has the same modules. An
     * interrupt stops it.
     */
    double[] compute(int index);
  }
}
