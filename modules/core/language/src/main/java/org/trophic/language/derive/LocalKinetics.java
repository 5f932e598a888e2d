package org.trophic.language.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trophic.language.syntax.Domain;
import org.trophic.language.syntax.GraphBuilder;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/** Writes a model in space as the ordinary flow that is left when nothing moves. */
public final class LocalKinetics {
  private final Map<String, Node> terms = new HashMap<>();
  private final Map<String, Boolean> vanishing = new HashMap<>();

  private LocalKinetics(ModelSyntax syntax) {
    syntax.definitions().stream()
        .filter(definition -> definition.arguments().isEmpty())
        .forEach(definition -> terms.put(definition.name(), definition.body()));
  }

  /**
   * Returns the flow. Parameters that it does not use come last and lose their ranges, so that no
   * analysis picks one to vary. Each coordinate that it uses follows as a parameter, at its centre.
   *
   * @param start the value of each state, which takes the place of a profile
   */
  public static ModelSyntax of(ModelSyntax syntax, double[] start) {
    var local = new LocalKinetics(syntax);
    List<Assignment> equations = local.pruned(syntax.equations());
    List<Definition> definitions =
        syntax.definitions().stream()
            .filter(old -> !local.vanishes(new Node.Name(old.name())))
            .map(old ->
                new Definition(
                    old.purpose(), old.name(), old.arguments(), local.pruned(old.body())))
            .toList();
    var used = new HashSet<String>();
    equations.forEach(equation -> addNames(equation.value(), used));
    for (Definition definition : definitions) {
      var own = new HashSet<String>();
      addNames(definition.body(), own);
      definition.arguments().forEach(own::remove);
      used.addAll(own);
    }
    for (ModelSyntax.Rule event : syntax.events()) {
      addNames(event.trigger(), used);
      event.assignments().forEach(change -> addNames(change.value(), used));
    }
    var parameters = new ArrayList<Quantity>();
    var values = new HashMap<Node, Node>();
    syntax
        .parameters()
        .forEach(parameter -> values.put(new Node.Name(parameter.name()), parameter.value()));
    syntax.parameters().stream()
        .filter(parameter -> used.contains(parameter.name()))
        .forEach(parameters::add);
    syntax.parameters().stream()
        .filter(parameter -> !used.contains(parameter.name()))
        .forEach(old ->
            parameters.add(new Quantity(old.name(), old.value(), Optional.empty(), old.label())));
    var coordinates = new HashSet<String>();
    for (Domain.Extent extent : syntax.domain().orElseThrow().extents()) {
      coordinates.add(extent.coordinate());
      if (used.contains(extent.coordinate())) {
        Node sum =
            Nodes.replace(extent.ends().from().join(Operator.ADD, extent.ends().to()), values::get);
        parameters.add(
            new Quantity(
                extent.coordinate(),
                new Node.Numeral(GraphBuilder.value(sum) / 2),
                Optional.empty(),
                "position"));
      }
    }
    var states = new ArrayList<Quantity>();
    for (Quantity old : syntax.states()) {
      var names = new HashSet<String>();
      addNames(old.value(), names);
      Node value =
          Collections.disjoint(names, coordinates)
              ? old.value()
              : new Node.Numeral(start[states.size()]);
      states.add(new Quantity(old.name(), value, old.range(), old.label()));
    }
    return new ModelSyntax(
        syntax.heading(),
        syntax.kind(),
        equations,
        definitions,
        syntax.events(),
        syntax.noises(),
        parameters,
        states,
        syntax.defaults(),
        syntax.histories());
  }

  private static void addNames(Node node, Set<String> names) {
    if (node instanceof Node.Name(String name)) {
      names.add(name);
    }
    Nodes.children(node).forEach(child -> addNames(child, names));
  }

  private List<Assignment> pruned(List<Assignment> equations) {
    return equations.stream().map(old -> new Assignment(old.state(), pruned(old.value()))).toList();
  }

  private Node pruned(Node tree) {
    return Nodes.replace(
        tree,
        node -> {
          if (vanishes(node)) {
            return Nodes.ZERO;
          }
          List<Node> summands = Nodes.summands(node);
          return summands.stream().anyMatch(this::vanishes)
              ? Nodes.sum(summands.stream().map(this::pruned).toList())
              : null;
        });
  }

  private boolean vanishes(Node node) {
    return switch (node) {
      case Node.Spatial _ -> true;
      case Node.Negation(Node operand) -> vanishes(operand);
      case Node.Name(String name) when terms.containsKey(name) -> {
        if (!vanishing.containsKey(name)) {
          vanishing.put(name, vanishes(Objects.requireNonNull(terms.get(name))));
        }
        yield vanishing.getOrDefault(name, false);
      }
      case Node.Chain chain when chain.level() == Operator.Level.SUM ->
          Nodes.children(chain).stream().allMatch(this::vanishes);
      case Node.Chain chain when chain.level() == Operator.Level.PRODUCT ->
          Nodes.children(chain).stream().anyMatch(this::vanishes);
      default -> false;
    };
  }
}
