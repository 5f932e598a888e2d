package org.trophic.workbench.plots.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.jobs.Request;
import org.trophic.jobs.settings.ModelValues;
import org.trophic.jobs.settings.Numbers;
import org.trophic.workbench.shell.Home;

/**
 * What a layout keeps of a run, so that its result comes back with no computing.
 *
 * @param key the result's name in its home's cache, or the empty text
 * @param anchor the values that its swept parameters had, as for {@code set}, or the empty text
 * @param cost how long the last full run took
 */
public record Memory(String key, String anchor, Duration cost) {
  static Memory of(String key, Request request, Shown shown, Duration cost) {
    String anchor =
        shown.varied().stream()
            .map(name -> name + "=" + Numbers.text(request.model().value(name)))
            .collect(Collectors.joining(","));
    return new Memory(key, anchor, cost);
  }

  /**
   * Returns the result that was kept, with its request if that still holds. Off the event thread.
   */
  Optional<Shown> recall(Home home, Request wanted) {
    if (key.isEmpty()) {
      return Optional.empty();
    }
    Optional<Request> request = anchored(wanted).filter(each -> home.cacheKey(each).equals(key));
    return home.cached(key).map(result -> new Shown(request, result, Shown.Quality.FULL));
  }

  private Optional<Request> anchored(Request wanted) {
    try {
      Model model = ModelValues.set(wanted.model(), anchor.isEmpty() ? List.of() : List.of(anchor));
      return Optional.of(new Request(wanted.analyzer(), model, wanted.options()));
    } catch (InputException gone) {
      return Optional.empty();
    }
  }
}
