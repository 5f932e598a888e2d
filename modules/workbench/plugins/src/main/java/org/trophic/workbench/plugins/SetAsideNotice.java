package org.trophic.workbench.plugins;

import java.util.HashSet;
import java.util.Set;
import org.openide.modules.OnStart;
import org.openide.windows.WindowManager;
import org.trophic.plugins.Plugin;
import org.trophic.plugins.Plugins;
import org.trophic.workbench.shell.Widgets;

/** Loads the plug-ins off the event thread at the start, and names each that is set aside, once. */
@OnStart
public final class SetAsideNotice implements Runnable {
  private final Set<Plugin> announced = new HashSet<>();

  @Override
  public void run() {
    Plugins.shared().addListener(this::announce);
    Thread.ofPlatform().daemon().name("trophic-plugins-load").start(this::announce);
  }

  private void announce() {
    for (Plugin plugin : Plugins.shared().list()) {
      if (plugin.problem().isPresent() && isNews(plugin)) {
        String message =
            "The plug-in %s is set aside: it %s\n\nEverything else still works. To replace or remove it, choose File > Plug-ins."
                .formatted(plugin.name(), plugin.problem().get());
        WindowManager.getDefault()
            .invokeWhenUIReady(() -> Widgets.complain("Plug-in Set Aside", message));
      }
    }
  }

  private synchronized boolean isNews(Plugin plugin) {
    return announced.add(plugin);
  }
}
