package org.trophic.language.derive;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.Node;

/** Looks inside named terms and calls, as long as what is found stays small enough to write. */
public final class NamedTerms {
  /** How deep a search through trees and their terms may go before it gives up. */
  public static final int DEEPEST = 100;

  private static final int LARGEST_TREE = 500;
  private static final int MOST_NODES_IN_ALL = 200_000;

  private final Map<String, Definition> definitions = new HashMap<>();
  private int nodesLeft = MOST_NODES_IN_ALL;

  /** Takes the definitions of a model. */
  public NamedTerms(ModelSyntax syntax) {
    syntax.definitions().forEach(definition -> definitions.put(definition.name(), definition));
  }

  /** Returns what a name or call stands for, or null if it is no such thing or is too large. */
  public @Nullable Node opened(Node node) {
    Definition definition =
        switch (node) {
          case Node.Name(String name) -> definitions.get(name);
          case Node.Call call -> definitions.get(call.function());
          default -> null;
        };
    if (definition == null || !isSmall(definition.body())) {
      return null;
    }
    List<Node> values = Nodes.children(node);
    Node body =
        Nodes.replace(
            definition.body(),
            part ->
                part instanceof Node.Name(String name) && definition.arguments().contains(name)
                    ? values.get(definition.arguments().indexOf(name))
                    : null);
    return isSmall(body) ? body : null;
  }

  private boolean isSmall(Node tree) {
    var pending = new ArrayDeque<>(List.of(tree));
    for (int size = 0; size < LARGEST_TREE && nodesLeft > 0; size++, nodesLeft--) {
      if (pending.isEmpty()) {
        return true;
      }
      pending.addAll(Nodes.children(pending.remove()));
    }
    return false;
  }
}
