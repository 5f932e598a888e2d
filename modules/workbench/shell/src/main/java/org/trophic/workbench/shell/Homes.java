package org.trophic.workbench.shell;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The homes that are open. Adding one restores its windows; removing it stores and closes them. */
public final class Homes {
  private static final List<Home> OPEN = new CopyOnWriteArrayList<>();
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private Homes() {}

  /** Returns the open homes, in the order of their opening. */
  public static List<Home> all() {
    return List.copyOf(OPEN);
  }

  /** Returns every scenario of every open home. */
  public static List<LiveScenario> scenarios() {
    return OPEN.stream().flatMap(home -> home.scenarios().stream()).toList();
  }

  /** Returns the scenario with a name in the home with an id. */
  public static Optional<LiveScenario> find(String homeId, String name) {
    return OPEN.stream()
        .filter(home -> home.id().equals(homeId))
        .flatMap(home -> home.scenarios().stream())
        .filter(scenario -> scenario.name().equals(name))
        .findFirst();
  }

  /** Returns a scenario's name for a list of them all: with its home's, where there are several. */
  public static String label(LiveScenario scenario) {
    boolean several = OPEN.stream().filter(home -> !home.scenarios().isEmpty()).count() > 1;
    return scenario.name() + (several ? "  (" + scenario.home().title() + ")" : "");
  }

  /** Opens a home whose scenarios are ready. */
  public static void add(Home home) {
    OPEN.add(home);
    Plots.installed().ifPresent(plots -> plots.restore(home));
    changed();
  }

  /** Closes a home. When the application exits, its windows stay to come back at the next start. */
  public static void remove(Home home) {
    Plots.installed().ifPresent(plots -> plots.putAway(home));
    OPEN.remove(home);
    changed();
  }

  /** Notifies the listeners that a home gained, lost or renamed a scenario. */
  public static void changed() {
    if (ActiveScenario.get().filter(active -> !scenarios().contains(active)).isPresent()) {
      ActiveScenario.set(null);
    }
    LISTENERS.forEach(Runnable::run);
  }

  /** Calls the listener when the homes or their scenarios come or go. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  /** Stops calling a listener. */
  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }
}
