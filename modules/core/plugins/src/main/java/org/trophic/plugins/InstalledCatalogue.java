package org.trophic.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.language.text.Suggestions;

/** The services of the bundled modules, as {@link Lookup} finds them. */
@ServiceProvider(service = Catalogue.class)
public final class InstalledCatalogue implements Catalogue {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  @Override
  public <T> List<T> all(Class<T> service) {
    return List.copyOf(Lookup.getDefault().lookupAll(service));
  }

  @Override
  public Analyzer<?> analyzer(String id) {
    var known = new ArrayList<String>();
    for (Analyzer<?> analyzer : all(Analyzer.class)) {
      known.add(analyzer.declaration().id());
      if (known.getLast().equals(id)) {
        return analyzer;
      }
    }
    known.sort(null);
    throw new InputException(
        "There is no analysis \"" + id + "\". " + Suggestions.mend(id, known, "analyses"));
  }

  @Override
  public Model model(String id) {
    for (ModelProvider provider : all(ModelProvider.class)) {
      for (ModelSource source : provider.models()) {
        if (source.id().equals(id)) {
          return Model.parse(id, source.text());
        }
      }
    }
    throw new InputException(
        "There is no model \""
            + id
            + "\". "
            + Suggestions.nearest(id, Models.ids(this))
                .map(near -> "Did you mean " + near + "?")
                .orElse("trophic models lists the ids."));
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
