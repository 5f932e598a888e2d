package org.trophic.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;

/** Reads the components on the screen, always on the event thread, and waits for them. */
public final class Ui {
  /** Generous, since the machine may be busy; a wait ends as soon as it is answered. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Ui() {}

  /** Returns what the event thread computes. */
  public static <T> T get(Supplier<T> reader) {
    return EventQueue.isDispatchThread()
        ? reader.get()
        : CompletableFuture.supplyAsync(reader, EventQueue::invokeLater)
            .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
            .join();
  }

  /** Acts on the event thread, and waits. */
  public static void run(Runnable action) {
    get(() -> {
      action.run();
      return true;
    });
  }

  /** Waits until the event thread finds something, and returns it. */
  public static <T> T await(String what, Supplier<Optional<T>> finder) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < end) {
      Optional<T> found = get(finder);
      if (found.isPresent()) {
        return found.get();
      }
      pause(40);
    }
    throw new AssertionError("Timed out waiting for " + what);
  }

  /** Waits until a test holds on the event thread. */
  public static void until(String what, BooleanSupplier test) {
    await(what, () -> Optional.of(true).filter(_ -> test.getAsBoolean()));
  }

  /** Sleeps. */
  public static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the components of a type that are on the screen, in any window. */
  public static <C extends Component> List<C> showing(Class<C> type) {
    return get(() ->
        Arrays.stream(java.awt.Window.getWindows())
            .flatMap(w -> showing(w, type).stream())
            .toList());
  }

  /** Returns the components of a type that are on the screen, within one. */
  public static <C extends Component> List<C> showing(Component root, Class<C> type) {
    return get(() -> tree(root).filter(type::isInstance).map(type::cast).toList());
  }

  private static Stream<Component> tree(Component root) {
    if (!root.isShowing()) {
      return Stream.empty();
    }
    Component[] children =
        root instanceof Container parent ? parent.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Ui::tree));
  }

  /** Waits for a component with this name or text, in any window. */
  public static <C extends Component> C find(Class<C> type, String name) {
    return await(
        name, () -> showing(type).stream().filter(each -> isCalled(each, name)).findFirst());
  }

  /** Waits for a component with this name or text, within one. */
  public static <C extends Component> C find(Component root, Class<C> type, String name) {
    return await(
        name, () -> showing(root, type).stream().filter(each -> isCalled(each, name)).findFirst());
  }

  static boolean isCalled(Component component, String name) {
    return name.equals(component.getName())
        || (component instanceof AbstractButton button && name.equals(button.getText()))
        || (component instanceof Dialog dialog && name.equals(dialog.getTitle()));
  }
}
