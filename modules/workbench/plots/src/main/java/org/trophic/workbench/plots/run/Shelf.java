package org.trophic.workbench.plots.run;

import java.awt.EventQueue;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;
import org.trophic.workbench.shell.Home;

/** One run's place in its home's cache. The disk is only ever touched off the event thread. */
final class Shelf {
  private static final RequestProcessor READER = new RequestProcessor("trophic-cache", 2);

  /** The result that the cache is known to hold, and where. */
  private record Stored(Result result, Memory memory) {}

  private volatile @Nullable Stored stored;
  private @Nullable Memory restored;

  /** Takes what a layout remembers, for the next look-up. */
  void restore(Memory memory) {
    restored = memory;
  }

  /** Lets go of what a layout remembered, since the user has moved on. */
  void forget() {
    restored = null;
  }

  /** Passes on, on the event thread, the request's result or else the one that was restored. */
  void find(Home home, Request request, Consumer<Optional<Shown>> answer) {
    Memory memory = restored;
    READER.execute(() -> {
      Optional<Shown> found = Optional.empty();
      try {
        found = read(home, request, memory);
      } finally {
        Optional<Shown> outcome = found;
        EventQueue.invokeLater(() -> answer.accept(outcome));
      }
    });
  }

  private Optional<Shown> read(Home home, Request request, @Nullable Memory memory) {
    String key = home.cacheKey(request);
    Result exact = home.cached(key).orElse(null);
    if (exact != null) {
      var shown = new Shown(Optional.of(request), exact, Shown.Quality.FULL);
      stored = new Stored(exact, Memory.of(key, request, shown, Duration.ZERO));
      return Optional.of(shown);
    }
    if (memory == null) {
      return Optional.empty();
    }
    Optional<Shown> old = memory.recall(home, request);
    old.ifPresent(shown -> stored = new Stored(shown.result(), memory));
    return old;
  }

  /** Returns what caches a result and describes it, to be called off the event thread. */
  Supplier<Memory> keeper(Home home, Optional<Shown> shown, Duration cost) {
    Memory waiting = restored;
    Shown full = shown.filter(each -> each.isFull() && !each.result().isCutShort()).orElse(null);
    if (full == null) {
      return () -> waiting != null ? waiting : new Memory("", "", cost);
    }
    return () -> {
      Stored known = stored;
      if (known == null || !known.result().equals(full.result())) {
        Request request = full.request().orElse(null);
        if (request == null) {
          return new Memory("", "", cost);
        }
        home.cache(request, full.result());
        known = new Stored(full.result(), Memory.of(home.cacheKey(request), request, full, cost));
        stored = known;
      }
      return new Memory(known.memory().key(), known.memory().anchor(), cost);
    };
  }
}
