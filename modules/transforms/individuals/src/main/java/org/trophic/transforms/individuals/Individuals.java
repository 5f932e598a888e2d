package org.trophic.transforms.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.model.Event;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.api.model.Range;
import org.trophic.api.model.Transform;
import org.trophic.equilibria.Scales;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/**
 * Counts a flow's populations one by one. Each term becomes an event whose rate is the system size
 * times that term, so the flow is the limit of large systems.
 *
 * <p>Source: Kurtz, Journal of Applied Probability 7 (1970), 49-58.
 */
@ServiceProvider(service = Transform.class, position = 90)
public final class Individuals implements Transform {
  /**
   * By default the system is large enough for the rarest state to reach about this many
   * individuals.
   */
  private static final double FEWEST = 100;

  @Override
  public String id() {
    return "individuals";
  }

  @Override
  public String title() {
    return "Individuals";
  }

  @Override
  public boolean accepts(Model model) {
    return obstacle(model).isEmpty();
  }

  private static Optional<String> obstacle(Model model) {
    if (model.kind() == ModelKind.MAP) {
      return Optional.of("it is a map, which has no rates");
    }
    if (!model.noises().isEmpty()) {
      return Optional.of("rate lines cannot be combined with white noise");
    }
    if (model.events().stream().anyMatch(event -> event.kind() == Event.Kind.WHEN)) {
      return Optional.of("rate lines cannot be combined with \"when\" events");
    }
    return model.states().stream()
        .filter(state ->
            model.start()[model.stateIndex(state.name())] < 0
                || state.range().map(Range::from).orElse(0.0) < 0)
        .findFirst()
        .map(state -> state.name() + " can be negative, so it is no population");
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    obstacle(model)
        .ifPresent(reason -> {
          throw new InputException(
              "individuals does not apply to " + model.name() + ": " + reason + ".");
        });
    var derived = new Derivation(model);
    ModelSyntax flow = derived.original();
    double least = Arrays.stream(Scales.of(model)).min().orElseThrow();
    double value =
        Double.parseDouble("1e" + Math.max(0, Math.round(StrictMath.log10(FEWEST / least))));
    Node.Name size =
        derived.addLast(
            Derivation.parameter(
                parameterName.orElse("Omega"), value, value / 10, 10 * value, "system size"));
    var densities = new HashMap<Node, Node>();
    var outputs = new ArrayList<Definition>();
    var counts = new ArrayList<Quantity>();
    for (Quantity state : flow.states()) {
      var count = new Node.Name(state.name());
      outputs.add(
          new Definition(
              Purpose.OUTPUT,
              derived.claim(state.name() + "_density"),
              List.of(),
              count.join(Operator.DIVIDE, size)));
      densities.put(count, new Node.Name(outputs.getLast().name()));
      counts.add(
          new Quantity(
              state.name(), rounded(size, state.value()), Optional.empty(), state.label()));
    }
    derived.comment(
        "Each state now counts individuals: %1$s times its density. Each term of the flow is an event, with %1$s times that term as its rate. Equal terms are one event, and all others are independent. Another split of the same flow would give other noise."
            .formatted(size.name()));
    var split = new SplitTerms(model, flow);
    if (split.transfers().isEmpty()) {
      throw new InputException(
          "individuals does not apply to " + model.name() + ": nothing in it changes.");
    }
    var random = new ArrayList<Rule>();
    for (SplitTerms.Transfer transfer : split.transfers()) {
      Node rate = Nodes.product(size, Nodes.replace(transfer.term(), densities::get));
      var changes = new ArrayList<Assignment>();
      var words =
          new StringJoiner(
              " and ", (random.size() + 1) + ". " + ModelText.of(transfer.term()) + " ", ".");
      for (String state : transfer.from()) {
        var count = new Node.Name(state);
        boolean stops = split.vanishesWithout(transfer.term(), state);
        rate = stops ? rate : Nodes.product(rate, count.join(Operator.GREATER, Nodes.ZERO));
        changes.add(new Assignment(state, count.join(Operator.SUBTRACT, Nodes.ONE)));
        words.add("removes one " + state + (stops ? "" : ", while there is one"));
      }
      for (String state : transfer.to()) {
        changes.add(new Assignment(state, new Node.Name(state).join(Operator.ADD, Nodes.ONE)));
        words.add("adds one " + state);
      }
      derived.comment(words.toString());
      random.add(new Rule(false, rate, changes));
    }
    List<Rule> periodic =
        flow.events().stream()
            .map(old ->
                new Rule(
                    true,
                    old.trigger(),
                    old.assignments().stream()
                        .map(each ->
                            new Assignment(
                                each.state(),
                                Node.apply(
                                    Op.MAX,
                                    rounded(size, Nodes.replace(each.value(), densities::get)),
                                    Nodes.ZERO)))
                        .toList()))
            .toList();
    derived.substitute(densities);
    derived.useCounts(counts, withEveryCount(random, counts), periodic, outputs);
    return derived.text(ModelKind.FLOW, "individuals");
  }

  private static Node rounded(Node size, Node density) {
    return density.equals(Nodes.ZERO)
        ? density
        : Node.apply(
            Op.FLOOR, Nodes.sum(List.of(Nodes.product(size, density), new Node.Numeral(0.5))));
  }

  /**
   * Only a rate line makes a name a count, so a state that never changes gets one that never fires.
   */
  private static List<Rule> withEveryCount(List<Rule> events, List<Quantity> counts) {
    var all = new ArrayList<>(events);
    for (Quantity count : counts) {
      if (events.stream()
          .flatMap(event -> event.assignments().stream())
          .noneMatch(each -> each.state().equals(count.name()))) {
        all.add(
            new Rule(
                false,
                Nodes.ZERO,
                List.of(new Assignment(count.name(), new Node.Name(count.name())))));
      }
    }
    return all;
  }
}
