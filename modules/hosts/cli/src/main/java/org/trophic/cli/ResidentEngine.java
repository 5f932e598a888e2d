package org.trophic.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.jobs.Progress;

/**
 * Answers requests one at a time, in the order of their arrival. It reads on while it works, so
 * that a request can be cancelled.
 */
final class ResidentEngine {
  /** Rises only if a change would break a client. Added methods and fields leave it as it is. */
  static final int PROTOCOL = 1;

  private static final long PROGRESS_MILLIS = 250;

  /** Reading pauses while this many requests wait, which bounds the memory that they take. */
  private static final int MOST_WAITING = 64;

  private final Replies replies;
  private final EngineMethods methods = new EngineMethods();
  private final Queue<PendingRequest> pending = new ConcurrentLinkedQueue<>();
  private final Semaphore room = new Semaphore(MOST_WAITING);

  ResidentEngine(Replies replies) {
    this.replies = replies;
  }

  /** Serves until the input ends and every request has its answer. */
  void serve(InputStream in) throws IOException {
    replies.send(
        JsonNull.INSTANCE,
        "ready",
        json ->
            json.beginObject()
                .name("protocol")
                .value(PROTOCOL)
                .name("version")
                .value(Trophic.version())
                .endObject());
    var lines = new RequestLines(in);
    try (ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        ExecutorService worker = Executors.newSingleThreadExecutor()) {
      var _ =
          timer.scheduleWithFixedDelay(
              this::reportProgress, PROGRESS_MILLIS, PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
      while (true) {
        JsonElement id = JsonNull.INSTANCE;
        try {
          Optional<String> line = lines.next();
          if (line.isEmpty()) {
            return;
          }
          if (!line.get().isBlank()) {
            RequestFields fields = RequestFields.parse(line.get());
            id = fields.id();
            accept(fields, worker);
          }
        } catch (InputException refusal) {
          replies.fail(id, refusal);
        }
      }
    }
  }

  private void accept(RequestFields fields, ExecutorService worker) {
    if (fields.text("method").equals("cancel")) {
      pending.stream()
          .filter(each -> each.fields.id().equals(fields.id()))
          .forEach(PendingRequest::cancel);
      return;
    }
    var request = new PendingRequest(fields);
    room.acquireUninterruptibly();
    pending.add(request);
    worker.execute(() -> answer(request));
  }

  private void answer(PendingRequest request) {
    JsonElement id = request.fields.id();
    Runnable reply;
    try {
      request.checkpoint();
      Replies.Body body = methods.call(request);
      reply = () -> replies.send(id, "result", body);
    } catch (Throwable failure) {
      reply = () -> replies.fail(id, failure);
    }
    // Under the lock, so that no progress is reported after the answer.
    synchronized (pending) {
      pending.remove(request);
    }
    room.release();
    reply.run();
  }

  private void reportProgress() {
    synchronized (pending) {
      PendingRequest request = pending.peek();
      if (request != null
          && new JsonPrimitive(true).equals(request.fields.object().get("progress"))) {
        Progress progress = request.progress();
        replies.send(
            request.fields.id(),
            "progress",
            json ->
                json.beginObject()
                    .name("stage")
                    .value(progress.stage())
                    .name("fraction")
                    .value(progress.fraction())
                    .endObject());
      }
    }
  }
}
