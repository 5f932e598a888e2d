package org.trophic.workbench.plots.run;

import java.time.Duration;
import java.util.Optional;
import org.trophic.jobs.Request;
import org.trophic.workbench.shell.Home;

/**
 * What a layout keeps of a run, so that its result comes back with no computing.
 *
 * @param key the result's name in its home's cache, or the empty text
 * @param anchor the values that the swept parameters and states had, as in {@code a=1}, or the
 *     empty text
 * @param cost how long the last full run took
 */
public record SavedRun(String key, String anchor, Duration cost) {
  static SavedRun of(String key, Request request, Shown shown, Duration cost) {
    return new SavedRun(key, SweptValues.values(request.model(), shown.swept()), cost);
  }

  /**
   * Returns the result that was kept, with its request if that still holds. Off the event thread.
   */
  Optional<Shown> recall(Home home, Request wanted) {
    if (key.isEmpty()) {
      return Optional.empty();
    }
    Optional<Request> request =
        SweptValues.at(wanted, anchor).filter(each -> home.cacheKey(each).equals(key));
    return home.cached(key).map(result -> new Shown(request, result, Shown.Quality.FULL));
  }
}
