package org.trophic.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.api.analysis.ChunkExecutor.Cluster;

/**
 * One run's connection to a cluster, made when it is first needed. Cancelling the run ends any
 * wait.
 */
final class ClusterLink implements AutoCloseable {
  private static final long LOOK_MILLIS = 50;

  private final ChunkExecutor executor;
  private final String address;
  private final RunControl control;
  private final ProgressMeter meter;
  private @Nullable CompletableFuture<Cluster> connection;

  ClusterLink(ChunkExecutor executor, String address, RunControl control, ProgressMeter meter) {
    this.executor = executor;
    this.address = address;
    this.control = control;
    this.meter = meter;
  }

  /** Tells whether the run has asked for the cluster. */
  synchronized boolean wasUsed() {
    return connection != null;
  }

  Cluster cluster() {
    CompletableFuture<Cluster> pending = connection();
    if (pending.state() == Future.State.SUCCESS) {
      return pending.resultNow();
    }
    meter.setWaiting("Connecting to the cluster");
    return await(pending, () -> {});
  }

  private synchronized CompletableFuture<Cluster> connection() {
    if (connection == null) {
      var pending = new CompletableFuture<Cluster>();
      Thread.ofPlatform()
          .daemon()
          .name("trophic-connect")
          .start(() -> {
            try {
              pending.complete(executor.connect(address));
            } catch (Throwable e) {
              pending.completeExceptionally(e);
            }
          });
      connection = pending;
    }
    return connection;
  }

  /**
   * Waits for a result, leaving the core to other runs, and calls {@code meanwhile} periodically.
   */
  <T> T await(Future<T> future, Runnable meanwhile) {
    Cores.Permit permit = Cores.held();
    try {
      while (true) {
        control.checkpoint();
        try {
          return future.isDone() || permit == null
              ? look(future)
              : lookWithoutPermit(future, permit);
        } catch (TimeoutException e) {
          showWorkers();
          meanwhile.run();
        } catch (InterruptedException e) {
          control.interrupted();
        } catch (ExecutionException e) {
          throw explained(e.getCause() == null ? e : e.getCause());
        }
      }
    } finally {
      meter.setWaiting("");
    }
  }

  private static <T> T look(Future<T> future)
      throws ExecutionException, InterruptedException, TimeoutException {
    return future.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static <T> T lookWithoutPermit(Future<T> future, Cores.Permit permit)
      throws ExecutionException, InterruptedException, TimeoutException {
    permit.release();
    try {
      return look(future);
    } finally {
      permit.acquire();
    }
  }

  private void showWorkers() {
    if (connection().state() == Future.State.SUCCESS) {
      meter.setWaiting(connection().resultNow().cores() == 0 ? "Waiting for workers" : "");
    }
  }

  private static RuntimeException explained(Throwable failure) {
    return switch (failure) {
      case InputException refusal -> refusal;
      case IOException shown -> new UncheckedIOException(shown);
      default -> new ExplainedFailure("The cluster failed: " + failure, failure);
    };
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A connection that failed has nothing to close.
  public synchronized void close() {
    if (connection != null) {
      connection.thenAccept(Cluster::close);
    }
  }
}
