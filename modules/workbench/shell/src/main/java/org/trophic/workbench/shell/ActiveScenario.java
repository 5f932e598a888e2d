package org.trophic.workbench.shell;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.Mutex;
import org.openide.util.Utilities;

/**
 * The scenario that the sliders change and that windows follow: the last one that was in the
 * platform's selection lookup. It stays when the selection moves to something that has none.
 */
public final class ActiveScenario {
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
  private static final Runnable NOTIFY = ActiveScenario::notifyListeners;
  private static final Lookup.Result<LiveScenario> SELECTED =
      Utilities.actionsGlobalContext().lookupResult(LiveScenario.class);
  private static @Nullable LiveScenario active;

  static {
    SELECTED.addLookupListener(_ -> Mutex.EVENT.readAccess(ActiveScenario::takeSelection));
    takeSelection();
  }

  private ActiveScenario() {}

  private static void takeSelection() {
    var selected = SELECTED.allInstances();
    if (selected.size() == 1) {
      set(selected.iterator().next());
    }
  }

  /** Returns the active scenario: none before a model is opened. */
  public static Optional<LiveScenario> get() {
    return Optional.ofNullable(active);
  }

  /** Makes a scenario the active one, or none. */
  public static void set(@Nullable LiveScenario scenario) {
    if (get().equals(Optional.ofNullable(scenario))) {
      return;
    }
    get().ifPresent(old -> old.removeListener(NOTIFY));
    active = scenario;
    get().ifPresent(now -> now.addListener(NOTIFY));
    notifyListeners();
  }

  private static void notifyListeners() {
    LISTENERS.forEach(Runnable::run);
  }

  /** Calls the listener when another scenario becomes active, and when the active one changes. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  /** Stops calling a listener. */
  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }
}
