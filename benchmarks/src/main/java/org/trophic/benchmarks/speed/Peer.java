package org.trophic.benchmarks.speed;

import java.io.IOException;
import org.trophic.api.result.Result;

/** Another program that a user might pick for a workload. */
interface Peer {
  /** Returns its name in the tables. */
  String name();

  /** Returns what to do if it is missing. */
  String howToGet();

  /**
   * Returns its version.
   *
   * @throws IOException if it is missing
   */
  String version() throws IOException, InterruptedException;

  default boolean does(Workload workload) {
    return true;
  }

  /** Does what a user does only once, such as compiling. */
  default void prepare(Workload workload, int threads) throws IOException, InterruptedException {}

  /**
   * Does a workload in a new process, and fails unless the answer is right.
   *
   * @param ours Trophic's result, for a peer that does only some of the values
   */
  Times run(Workload workload, int threads, Result ours) throws IOException, InterruptedException;
}
