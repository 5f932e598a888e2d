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
final class CacheSlot {
  private static final RequestProcessor READER = new RequestProcessor("trophic-cache", 2);

  /** The result that the cache is known to hold, and where. */
  private record Stored(Result result, SavedRun memory) {}

  private volatile @Nullable Stored stored;
  private @Nullable SavedRun restored;

  /** Takes what a layout remembers, for the next look-up. */
  void restore(SavedRun memory) {
    restored = memory;
  }

  /** Discards what a layout remembered, since the user has moved on. */
  void forget() {
    restored = null;
  }

  /** Passes on, on the event thread, the request's result or else the one that was restored. */
  void find(Home home, Request request, Consumer<Optional<Shown>> answer) {
    SavedRun memory = restored;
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

  private Optional<Shown> read(Home home, Request request, @Nullable SavedRun memory) {
    String key = home.cacheKey(request);
    Result exact = home.cached(key).orElse(null);
    if (exact != null) {
      var shown = new Shown(Optional.of(request), exact, Shown.Quality.FULL);
      stored = new Stored(exact, SavedRun.of(key, request, shown, Duration.ZERO));
      return Optional.of(shown);
    }
    if (memory == null) {
      return Optional.empty();
    }
    Optional<Shown> old = memory.recall(home, request);
    old.ifPresent(shown -> stored = new Stored(shown.result(), memory));
    return old;
  }

  /**
   * Returns a supplier that caches a result and describes it, to be called off the event thread.
   */
  Supplier<SavedRun> keeper(Home home, Optional<Shown> shown, Duration cost) {
    SavedRun waiting = restored;
    Shown full = shown.filter(each -> each.isFull() && !each.result().isCutShort()).orElse(null);
    if (full == null) {
      return () -> waiting != null ? waiting : new SavedRun("", "", cost);
    }
    return () -> {
      Stored known = stored;
      if (known == null || !known.result().equals(full.result())) {
        Request request = full.request().orElse(null);
        if (request == null) {
          return new SavedRun("", "", cost);
        }
        home.cache(request, full.result());
        known = new Stored(full.result(), SavedRun.of(home.cacheKey(request), request, full, cost));
        stored = known;
      }
      return new SavedRun(known.memory().key(), known.memory().anchor(), cost);
    };
  }
}
