package org.trophic.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.ParsedText;
import org.trophic.language.syntax.PlacedExpression;
import org.trophic.language.syntax.PlacedExpression.Use;
import org.trophic.text.NamedText;

/** Orders terms, functions and new values so that each follows those it uses. It never recurses. */
final class DefinitionOrder {
  private static final int MOST_SHOWN = 8;

  private final ParsedText text;
  private final Set<String> states = new HashSet<>();
  private final Set<String> done = new LinkedHashSet<>();

  private DefinitionOrder(ParsedText text) {
    this.text = text;
    for (Assignment equation : text.syntax().equations()) {
      states.add(equation.state());
    }
  }

  /**
   * Returns the names on the left of all equations and definitions.
   *
   * @throws InputException if some of them form a cycle
   */
  static List<String> of(ParsedText text) {
    var order = new DefinitionOrder(text);
    for (String name : text.formulas().keySet()) {
      if (!order.done.contains(name)) {
        order.visit(name);
      }
    }
    return List.copyOf(order.done);
  }

  private void visit(String root) {
    var path = new LinkedHashSet<String>();
    var pending = new ArrayDeque<Iterator<Use>>();
    path.add(root);
    pending.push(usesOf(root));
    while (!pending.isEmpty()) {
      if (!pending.getFirst().hasNext()) {
        pending.pop();
        done.add(path.removeLast());
        continue;
      }
      Use use = pending.getFirst().next();
      String needed = needed(use.node());
      if (needed != null && !done.contains(needed)) {
        if (!path.add(needed)) {
          throw cycle(new ArrayList<>(path), needed, use);
        }
        pending.push(usesOf(needed));
      }
    }
  }

  private Iterator<Use> usesOf(String name) {
    PlacedExpression formula = Objects.requireNonNull(text.formulas().get(name));
    return formula.uses().iterator();
  }

  private @Nullable String needed(Node node) {
    if (node instanceof Node.Name named) {
      String name = named.name();
      return text.formulas().containsKey(name) && !states.contains(name) ? name : null;
    }
    if (node instanceof Node.Shift shift) {
      return shift.steps() > 0 ? shift.state() : null;
    }
    return node instanceof Node.Call call ? call.function() : null;
  }

  private InputException cycle(List<String> path, String name, Use use) {
    List<String> loop = path.subList(path.indexOf(name), path.size());
    var shown = new ArrayList<>(loop.stream().limit(MOST_SHOWN).map(this::label).toList());
    if (loop.size() > MOST_SHOWN) {
      shown.add("...");
    }
    shown.add(label(name));
    String cause =
        loop.size() == 1
            ? NamedText.quote(label(name)) + " is defined by itself, which is a cycle"
            : "these definitions form a cycle: " + String.join(" -> ", shown);
    String fix;
    if (states.contains(name)) {
      fix = "Use the present value " + name + " in place of the new one";
    } else if (loop.size() == 1) {
      fix = "If " + name + " is a state, write " + name + "(n+1) = ... or " + name + "' = ...";
    } else {
      fix = "Write one of them in terms of states and parameters alone";
    }
    return text.source().error(use.token().start(), use.token().end(), cause, fix);
  }

  private String label(String name) {
    return states.contains(name) ? name + "(n+1)" : name;
  }
}
