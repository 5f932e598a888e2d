package org.trophic.plugins;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.Transform;
import org.trophic.api.view.View;
import org.trophic.text.Suggestions;

/** The services of the bundled modules, as {@link Lookup} finds them, and those of the plug-ins. */
@ServiceProvider(service = Catalogue.class)
public final class InstalledCatalogue implements Catalogue {
  private final Plugins plugins;

  /** Makes the catalogue of this process. */
  public InstalledCatalogue() {
    this(Plugins.shared());
  }

  /** Makes a catalogue with other plug-ins than the user's. */
  public InstalledCatalogue(Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public <T> List<T> all(Class<T> service) {
    var all = new ArrayList<T>(Lookup.getDefault().lookupAll(service));
    // The bundled views accept every figure, so one that came after them would never draw.
    all.addAll(service == View.class ? 0 : all.size(), plugins.all(service));
    if (service == Transform.class) {
      all.replaceAll(each -> service.cast(new GatedTransform((Transform) each)));
    }
    return List.copyOf(all);
  }

  /** Returns the providers that could have an id: only a plug-in's has a dot. */
  private <T> List<T> candidates(Class<T> service, String id) {
    return id.contains(".") ? all(service) : List.copyOf(Lookup.getDefault().lookupAll(service));
  }

  @Override
  public Analyzer<?> analyzer(String id) {
    for (Analyzer<?> analyzer : candidates(Analyzer.class, id)) {
      if (analyzer.declaration().id().equals(id)) {
        return analyzer;
      }
    }
    var known = new ArrayList<String>();
    for (Analyzer<?> analyzer : all(Analyzer.class)) {
      known.add(analyzer.declaration().id());
    }
    known.sort(null);
    throw new InputException(
        "There is no analysis \"" + id + "\". " + Suggestions.fix(id, known, "analyses"));
  }

  @Override
  public Model model(String id) {
    for (ModelProvider provider : candidates(ModelProvider.class, id)) {
      for (ModelSource source : provider.models()) {
        if (source.id().equals(id)) {
          return Model.parse(id, source.text());
        }
      }
    }
    String fix =
        Suggestions.nearest(id, ModelOpener.ids(this))
            .map(near -> "Did you mean " + near + "?")
            .orElse("trophic models lists the ids.");
    throw new InputException("There is no model \"" + id + "\". " + fix);
  }

  @Override
  public void addListener(Runnable listener) {
    plugins.addListener(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    plugins.removeListener(listener);
  }
}
