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

/** Derives a model from a scenario's, by any installed transform, and opens it as a loose one. */
public final class Derivations {
  private static final RequestProcessor WORKER = new RequestProcessor("trophic-derive");

  private Derivations() {}

  /** Returns the transforms that make another model of this one. */
  public static List<Transform> offered(Model model) {
    return Catalogue.installed().all(Transform.class).stream()
        .filter(transform -> transform.givesModel() && transform.accepts(model))
        .toList();
  }

  /** Derives a model off the event thread, and passes its scenario on, or says why it cannot. */
  public static void derive(LiveScenario from, Transform how, Consumer<LiveScenario> then) {
    Model source = from.model();
    String name = from.name() + "-" + how.id();
    WORKER.execute(() -> {
      try {
        Model derived = Model.parse(name, how.derive(source, Optional.empty()));
        EventQueue.invokeLater(() ->
            LooseModels.installed().ifPresent(loose -> then.accept(loose.scenarioOf(derived))));
      } catch (RuntimeException failure) {
        Widgets.complain(how.title(), Failures.describe(failure));
      }
    });
  }
}
