package org.trophic.spark;

import java.util.ArrayList;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.spark.Session.Order;

/** One run's use of a session. */
final class Lease implements ChunkExecutor.Cluster {
  /** A job costs Spark far more than a task, so the tasks of one burst are gathered into one. */
  private static final long GATHER_MILLIS = 2;

  private final Session session;
  private final ScheduledExecutorService driver;
  private final BlockingQueue<Order> waiting = new LinkedBlockingQueue<>();

  /** Takes a lease, on the driver's thread. */
  Lease(Session session, ScheduledExecutorService driver) {
    this.session = session;
    this.driver = driver;
    session.lend();
  }

  @Override
  public int cores() {
    return session.cores();
  }

  @Override
  @SuppressWarnings(
      "FutureReturnValueIgnored") // Any failure is reported through the futures of the orders.
  public Future<byte[]> submit(ChunkExecutor.Task task) {
    var order = new Order(task, new CompletableFuture<>());
    waiting.add(order);
    driver.schedule(this::send, GATHER_MILLIS, TimeUnit.MILLISECONDS);
    return order.result();
  }

  private void send() {
    var orders = new ArrayList<Order>();
    waiting.drainTo(orders);
    if (!orders.isEmpty()) {
      session.start(orders);
    }
  }

  @Override
  public void close() {
    driver.execute(session::takeBack);
  }
}
