package org.trophic.jobs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntPredicate;
import org.trophic.api.InputException;
import org.trophic.api.analysis.ChunkExecutor;

/**
 * The chunks of one stage on a cluster. Two batches are under way at a time, so that the workers
 * are busy while the first is read, and memory stays bounded.
 */
final class RemoteBatch implements AutoCloseable {
  private static final int UNDER_WAY = 2;
  private static final long LOOK_MILLIS = 50;

  private record Wave(int[] indices, Future<List<double[]>> data) {}

  private final Control control;
  private final ChunkExecutor.Cluster cluster;
  private final ChunkExecutor.Stage stage;
  private final int count;
  private final IntPredicate wanted;
  private final ArrayDeque<Wave> waves = new ArrayDeque<>();
  private int next;

  RemoteBatch(
      Control control,
      ChunkExecutor.Cluster cluster,
      ChunkExecutor.Stage stage,
      int count,
      IntPredicate wanted) {
    this.control = control;
    this.cluster = cluster;
    this.stage = stage;
    this.count = count;
    this.wanted = wanted;
  }

  /** Waits for a chunk. The wanted ones must be asked for in order. */
  double[] take(int index) {
    while (waves.size() < UNDER_WAY && next < count) {
      submitWave();
    }
    Wave wave = waves.getFirst();
    int place = Arrays.binarySearch(wave.indices(), index);
    double[] data = await(wave).get(place);
    if (place == wave.indices().length - 1) {
      waves.removeFirst();
    }
    return data;
  }

  private void submitWave() {
    var indices = new int[Math.clamp(cluster.batchSize(), 1, count - next)];
    int size = 0;
    for (; next < count && size < indices.length; next++) {
      if (wanted.test(next)) {
        indices[size++] = next;
      }
    }
    if (size > 0) {
      int[] chosen = Arrays.copyOf(indices, size);
      waves.add(new Wave(chosen, cluster.submit(stage, chosen.clone())));
    }
  }

  private List<double[]> await(Wave wave) {
    while (true) {
      control.checkpoint();
      try {
        return wave.data().get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // Only to look at the switches again.
      } catch (InterruptedException e) {
        control.interrupted();
      } catch (ExecutionException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
          if (cause instanceof InputException refusal) {
            throw refusal;
          }
        }
        throw new ExplainedFailure("A chunk failed on the cluster: " + e.getCause(), e);
      }
    }
  }

  @Override
  public void close() {
    for (Wave wave : waves) {
      wave.data().cancel(true);
    }
  }
}
