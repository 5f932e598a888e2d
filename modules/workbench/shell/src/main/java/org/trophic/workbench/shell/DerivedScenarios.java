package org.trophic.workbench.shell;

import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openide.util.RequestProcessor;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.jobs.Failures;

/**
 * Derives a model from a scenario's, by any installed transform, as a loose one that follows it.
 */
public final class DerivedScenarios {
  private static final RequestProcessor WORKER = new RequestProcessor("trophic-derive");

  private DerivedScenarios() {}

  /** Returns the transforms that make another model of this one. */
  public static List<Transform> offered(Model model) {
    return Catalogue.installed().all(Transform.class).stream()
        .filter(transform -> transform.givesModel() && transform.accepts(model))
        // This one only writes the same model another way.
        .filter(transform -> !transform.id().equals("model"))
        .toList();
  }

  /** Derives a model off the event thread, and passes its scenario on, or says why it cannot. */
  public static void derive(LiveScenario from, Transform how, Consumer<LiveScenario> then) {
    Model source = from.get().declared();
    String name = from.name() + "-" + how.id();
    WORKER.execute(() -> {
      try {
        Model derived = Model.parse(name, how.derive(source, Optional.empty()));
        EventQueue.invokeLater(() ->
            LooseModels.installed()
                .ifPresent(loose ->
                    then.accept(loose.derived(new ScenarioOrigin(from, how.id()), derived))));
      } catch (RuntimeException failure) {
        Widgets.complain(how.title(), Failures.describe(failure));
      }
    });
  }
}
