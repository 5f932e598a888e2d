package org.trophic.transforms.individuals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.api.model.Transform;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.RateLines;

/** The differential equations that random events approach as populations grow large. */
public abstract sealed class Approximations implements Transform {
  /** Each event acts steadily at its rate. */
  @ServiceProvider(service = Transform.class, position = 91)
  public static final class MeanField extends Approximations {
    @Override
    public String id() {
      return "mean-field";
    }

    @Override
    public String title() {
      return "Mean field";
    }

    @Override
    void finish(Derivation flow, List<Rule> events) {
      flow.comment(
          "Each state changes by the sum, over the events, of the rate times the change that the event makes.");
    }
  }

  /**
   * The chemical Langevin equation (Gillespie, Journal of Chemical Physics 113 (2000), 297-306).
   */
  @ServiceProvider(service = Transform.class, position = 92)
  public static final class Diffusion extends Approximations {
    @Override
    public String id() {
      return "diffusion-approximation";
    }

    @Override
    public String title() {
      return "Diffusion approximation";
    }

    @Override
    void finish(Derivation flow, List<Rule> events) {
      flow.comment(
          "To the mean field each event adds its change, times the root of its rate, times a white noise of its own (Ito). This holds while each change is small against the state. A small population may overshoot zero: to stop it there, use --extinction.");
      var terms = new HashMap<String, List<Node>>();
      for (int k = 0; k < events.size(); k++) {
        Node rate = events.get(k).trigger();
        Node root =
            Node.apply(
                Op.IF,
                rate.join(Operator.GREATER, Nodes.ZERO),
                Node.apply(Op.SQRT, rate),
                Nodes.ZERO);
        Node noise = flow.addNoise("xi" + (k + 1));
        for (Assignment assignment : events.get(k).assignments()) {
          terms
              .computeIfAbsent(assignment.state(), _ -> new ArrayList<>())
              .add(Nodes.product(RateLines.change(assignment), root, noise));
        }
      }
      flow.rewriteEquations((state, drift) ->
          Nodes.sum(List.of(drift, Nodes.sum(terms.getOrDefault(state.name(), List.of())))));
    }
  }

  /** Completes the mean field, and says in a comment what it is. */
  abstract void finish(Derivation flow, List<Rule> events);

  @Override
  public Set<Feature> supported() {
    return Set.of(Feature.RATES);
  }

  @Override
  public boolean accepts(Model model) {
    return model.features().contains(Feature.RATES);
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    if (!accepts(model)) {
      throw new InputException(
          model.name()
              + " has no rate lines to approximate. To get some, use derive --as individuals.");
    }
    var flow = new Derivation(model);
    flow.removeRates();
    finish(flow, flow.original().rates().lines());
    return flow.text(ModelKind.FLOW, title().toLowerCase(Locale.ROOT));
  }
}
