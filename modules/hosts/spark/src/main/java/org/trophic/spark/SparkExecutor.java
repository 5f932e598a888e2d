package org.trophic.spark;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.slf4j.LoggerFactory;
import org.trophic.api.analysis.ChunkExecutor;

/**
 * Serves {@code spark://HOST:PORT}. Spark allows a process one context, so all runs share one
 * {@link Session}, which outlasts them for a while: the next finds its workers warm.
 */
@ServiceProvider(service = ChunkExecutor.class)
public final class SparkExecutor implements ChunkExecutor {
  private static final long IDLE_SECONDS = 120;

  /** All calls into Spark are made on this one thread, which also owns the session. */
  private final ScheduledExecutorService driver =
      Executors.newSingleThreadScheduledExecutor(SparkExecutor::driverThread);

  private @Nullable Session session;
  private @Nullable Future<?> watch;

  /** Spark's own threads inherit this one's class loader, and its group. */
  private static Thread driverThread(Runnable work) {
    var unprinted =
        new ThreadGroup("spark") {
          @Override
          public void uncaughtException(Thread thread, Throwable failure) {
            LoggerFactory.getLogger(SparkExecutor.class).error(thread.getName(), failure);
          }
        };
    Thread thread =
        Thread.ofPlatform().group(unprinted).daemon().name("trophic-spark").unstarted(work);
    thread.setContextClassLoader(SparkExecutor.class.getClassLoader());
    return thread;
  }

  @Override
  public boolean serves(String address) {
    return address.startsWith(MasterAddress.SCHEME);
  }

  @Override
  public Cluster connect(String address) throws IOException {
    MasterAddress master = MasterAddress.parse(address);
    try {
      return driver.submit(() -> new Lease(sessionOn(master), driver)).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The connection to " + address + " was interrupted.", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException explained
          ? explained
          : SparkFolder.failure("Spark cannot use " + address, e);
    }
  }

  private Session sessionOn(MasterAddress master) throws IOException {
    // An idle session with no worker may belong to a master that has since been restarted.
    if (session != null && (!session.isSound() || (!session.isInUse() && session.cores() == 0))) {
      endSession();
    }
    if (session != null && !session.suits(master)) {
      if (session.isInUse()) {
        throw new IOException(
            "Spark is still at work on %s, or with other plug-ins. Wait for those jobs, or cancel them."
                .formatted(session.master()));
      }
      endSession();
    }
    if (session == null) {
      session = new Session(master);
      watch = driver.scheduleWithFixedDelay(this::look, 0, 250, TimeUnit.MILLISECONDS);
    }
    return session;
  }

  private void look() {
    boolean goesOn = false;
    try {
      if (session != null) {
        session.look();
        goesOn = session.isSound() && session.idleSeconds() <= IDLE_SECONDS;
      }
    } finally {
      // Also after an exception, since no later poll would end the waiting runs.
      if (!goesOn) {
        endSession();
      }
    }
  }

  private void endSession() {
    Session ended = session;
    session = null;
    if (ended != null && watch != null) {
      watch.cancel(false);
      ended.close();
    }
  }
}
