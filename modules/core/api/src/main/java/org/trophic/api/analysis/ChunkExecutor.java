package org.trophic.api.analysis;

import java.io.IOException;
import java.io.Serializable;
import java.util.concurrent.Future;
import org.trophic.api.InputException;

/**
 * A service that computes chunks elsewhere, in place of this machine's threads. It only carries
 * tasks out and bytes back: Trophic sizes the tasks, orders their results and saves them.
 */
public interface ChunkExecutor {
  /** Tells whether this executor understands an address, as given after {@code --cluster}. */
  boolean serves(String address);

  /**
   * Connects for one run. It is not called until the run has chunks to compute, and several runs
   * may be connected at once.
   *
   * @throws InputException if the address is malformed
   * @throws IOException if the cluster cannot be used; its message is shown
   */
  Cluster connect(String address) throws IOException;

  /** The workers of one run. */
  interface Cluster extends AutoCloseable {
    /**
     * Returns how many tasks can run at once. It may change, and is 0 while workers are awaited.
     */
    int cores();

    /**
     * Starts a task, and returns at once. The future is cancelled if the run is. If it fails with
     * an {@link IOException}, that message is shown.
     */
    Future<byte[]> submit(Task task);

    /** Frees the workers. */
    @Override
    void close();
  }

  /**
   * Some chunks as plain data: the analyzer's id, the model's text and values, the options and the
   * {@link Work}. Trophic implements it.
   */
  interface Task extends Serializable {
    /**
     * Computes on the calling thread, in any process that has the same modules. It may be run again
     * if a worker is lost, and an interrupt stops it.
     */
    byte[] run();
  }
}
