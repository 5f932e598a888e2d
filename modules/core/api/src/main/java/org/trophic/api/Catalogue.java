package org.trophic.api;

import java.util.List;
import org.openide.util.Lookup;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.model.Model;

/** Everything that is installed: the bundled modules and the plug-ins. Trophic implements it. */
public interface Catalogue {
  /** Returns the catalogue of this process. */
  static Catalogue installed() {
    Catalogue found = Lookup.getDefault().lookup(Catalogue.class);
    if (found == null) {
      throw new IllegalStateException("The module trophic-plugins is not on the class path");
    }
    return found;
  }

  /**
   * Returns the providers of a service, in a stable order. Plug-ins come last, but their views
   * first.
   */
  <T> List<T> all(Class<T> service);

  /**
   * Returns the analyzer with this id.
   *
   * @throws InputException if there is none
   */
  Analyzer<?> analyzer(String id);

  /**
   * Returns the installed model with this id, at its default values.
   *
   * @throws InputException if there is none
   */
  Model model(String id);

  /** Calls the listener, on any thread, after each change of what is installed. */
  void addListener(Runnable listener);

  /** Stops calling a listener. */
  void removeListener(Runnable listener);
}
