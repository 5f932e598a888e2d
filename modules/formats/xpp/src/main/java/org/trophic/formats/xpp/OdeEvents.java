package org.trophic.formats.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.formats.xpp.Symbol.Role;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/** Reads {@code global sign condition {x=...;y=...}}. */
final class OdeEvents {
  private static final int LARGEST_CHAINED = 200;
  private static final Pattern EVENT =
      Pattern.compile("([-+]?+\\d++) *+(?:\\{([^{}]*+)}|([^{}]++)) *+\\{([^{}]*+)}");

  /** The names of the parameters that an event changes. Each must become a state. */
  final Set<String> changedParameters = new LinkedHashSet<>();

  private final OdeNames names;
  private final OdeFormulas formulas;

  OdeEvents(OdeNames names, OdeFormulas formulas) {
    this.names = names;
    this.formulas = formulas;
  }

  Rule read(Span text) {
    Matcher event = EVENT.matcher(text.text());
    if (!event.matches()) {
      throw text.error(
          "this is not a global event", "Write, for example: global 1 {x-1} {x=0;y=y+1}");
    }
    if (names.file.isMap()) {
      throw text.unsupported("global events in a map", "Put the jump in the equation, with if");
    }
    Span sign = text.group(event, 1);
    if (Math.abs(sign.number()) != 1) {
      throw sign.unsupported(
          "global events of sign " + sign.quoted(),
          "Use 1 or -1 for a crossing, and init for start values");
    }
    OdeFormula condition = formulas.of(text.group(event, event.group(2) != null ? 2 : 3));
    Node watched = condition.read();
    warnOfFixedQuantities(condition);
    Operator crossing = sign.number() > 0 ? Operator.GREATER : Operator.LESS;
    List<Assignment> changes = changes(text.group(event, 4));
    if (changes.isEmpty()) {
      throw text.error("this event changes nothing", "Put an assignment between its last braces");
    }
    return new Rule(false, comparison(watched, crossing), changes);
  }

  /** The difference vanishes with XPPAUT's step, so it is no reason to refuse the file. */
  private void warnOfFixedQuantities(OdeFormula formula) {
    formula.uses.stream()
        .filter(use -> formulas.readsFixed(use.symbol()))
        .findFirst()
        .ifPresent(use ->
            use.place()
                .warn(
                    names.file.warnings,
                    "xpp-stale",
                    "in an event XPPAUT uses a fixed quantity that is up to a step old, and"
                        + " Trophic uses its current value"));
  }

  /** Writes x - a > 0 as x > a. */
  private static Node comparison(Node watched, Operator crossing) {
    List<Node.Link> links = Nodes.links(watched, Operator.ADD);
    return links.size() == 2 && links.getLast().operator() == Operator.SUBTRACT
        ? links.getFirst().operand().join(crossing, links.getLast().operand())
        : watched.join(crossing, Nodes.ZERO);
  }

  /**
   * XPPAUT assigns one variable after another: a formula sees the states that were set before it,
   * but the old parameters and fixed quantities. Trophic assigns simultaneously, so earlier
   * formulas are substituted.
   */
  private List<Assignment> changes(Span list) {
    var changes = new LinkedHashMap<String, Node>();
    var newStates = new HashMap<String, Node>();
    for (Span item : list.split(";")) {
      Span target = item.before('=');
      Symbol symbol = names.file.find(target.strip());
      if (symbol == null
          || target.length() == item.length()
          || !(symbol.role() == Role.STATE || symbol.role() == Role.PARAMETER)) {
        throw target.unsupported(
            "an event that sets " + target.quoted(), "Set only states and parameters");
      }
      OdeFormula formula = formulas.of(item.from(target.length() + 1));
      Node value = formula.read();
      warnOfFixedQuantities(formula);
      for (OdeFormula.Use use : formula.uses) {
        if (!newStates.isEmpty() && formulas.readsStates(use.symbol())) {
          throw use.place()
              .unsupported(
                  "a call, inside an event, of a function that reads states",
                  "Pass the states as arguments");
        }
        Node earlier = newStates.get(names.of(use.symbol()));
        if (earlier != null && size(earlier) > LARGEST_CHAINED) {
          throw use.place().unsupported("a chain of assignments this long", "Use the old values");
        }
      }
      value =
          Nodes.replace(
              value, node -> node instanceof Node.Name(String name) ? newStates.get(name) : null);
      changes.put(names.of(symbol), value);
      if (symbol.role() == Role.STATE) {
        newStates.put(names.of(symbol), value);
      } else {
        changedParameters.add(names.of(symbol));
      }
    }
    var assignments = new ArrayList<Assignment>();
    changes.forEach((state, value) -> assignments.add(new Assignment(state, value)));
    return assignments;
  }

  private static int size(Node node) {
    int size = 1;
    for (Node child : Nodes.children(node)) {
      size += size(child);
    }
    return size;
  }
}
