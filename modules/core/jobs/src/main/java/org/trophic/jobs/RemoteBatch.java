package org.trophic.jobs;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.concurrent.Future;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.api.analysis.Work;

/**
 * The chunks of one stage on a cluster. A chunk takes only milliseconds, so chunks are grouped into
 * tasks, whose size is chosen from the last reply's timing. That changes no digit, since each chunk
 * is still computed alone.
 */
final class RemoteBatch implements AutoCloseable {
  /**
   * Long compared with the cost of sending a task, but short enough to report progress often and to
   * lose little when a worker dies.
   */
  private static final double TASK_NANOS = 1e9;

  private static final long MOST_TASK_BYTES = 4L << 20;

  /** A few chunks say little about the cost of the next thousand. */
  private static final int MOST_GROWTH = 8;

  private static final int MOST_SHRINKING = 4;

  /**
   * Tasks are sent in bursts that keep the number per core between these bounds, so no core is
   * idle.
   */
  private static final int FEWEST_RUNNING = 2;

  private static final int MOST_RUNNING = 3;

  /** The most tasks per core, including finished ones that are waiting behind a slow task. */
  private static final int MOST_UNREAD = 8;

  private final ClusterLink link;
  private final Request request;
  private final Work work;
  private final BitSet wanted;
  private final ArrayDeque<Future<byte[]>> tasks = new ArrayDeque<>();
  private Iterator<double[]> ready = Collections.emptyIterator();
  private int next;
  private int unsent;
  private int chunksPerTask = 1;

  RemoteBatch(ClusterLink link, Request request, Work work, BitSet wanted) {
    this.link = link;
    this.request = request;
    this.work = work;
    this.wanted = wanted;
    this.unsent = wanted.cardinality();
  }

  /** Waits for the next of the wanted chunks. */
  double[] take() {
    if (!ready.hasNext()) {
      ChunkExecutor.Cluster cluster = link.cluster();
      refill(cluster);
      byte[] bytes = link.await(tasks.getFirst(), () -> refill(cluster));
      tasks.removeFirst();
      Reply reply = Reply.decode(bytes);
      resize(reply, bytes.length, Math.max(1, cluster.cores()));
      ready = reply.chunks().iterator();
    }
    return ready.next();
  }

  /** The replies that are not yet read may take an eighth of the heap. */
  private void resize(Reply reply, int bytes, int cores) {
    long room = Runtime.getRuntime().maxMemory() / 8 / ((long) MOST_UNREAD * cores);
    double factor =
        Math.min(TASK_NANOS / reply.nanos(), (double) Math.min(room, MOST_TASK_BYTES) / bytes);
    chunksPerTask = (int) Math.max(1, reply.chunks().size() * Math.min(factor, MOST_GROWTH));
  }

  private void refill(ChunkExecutor.Cluster cluster) {
    int cores = Math.max(1, cluster.cores());
    long running = tasks.stream().filter(task -> !task.isDone()).count();
    if (running > (long) FEWEST_RUNNING * cores) {
      return;
    }
    while (unsent > 0
        && running++ < (long) MOST_RUNNING * cores
        && tasks.size() < MOST_UNREAD * cores) {
      // The last tasks shrink, so that the cores end together.
      int size =
          Math.clamp(
              unsent / (2 * cores), Math.ceilDiv(chunksPerTask, MOST_SHRINKING), chunksPerTask);
      var indices = new int[Math.min(size, unsent)];
      for (int k = 0; k < indices.length; k++) {
        indices[k] = wanted.nextSetBit(next);
        next = indices[k] + 1;
      }
      unsent -= indices.length;
      tasks.add(cluster.submit(new PlainTask(request, work, indices)));
    }
  }

  @Override
  public void close() {
    tasks.forEach(task -> task.cancel(true));
  }
}
