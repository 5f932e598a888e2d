package org.trophic.language.print;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophic.language.syntax.Node;

/**
 * Writes a tree from its leaves up, so that a rule which asks for the text of an operand finds it
 * ready. Recursion would need more stack, at the deepest nesting, than a thread may have.
 */
final class WrittenNodes {
  private final IdentityHashMap<Node, String> texts = new IdentityHashMap<>();

  String of(Node root, Function<Node, String> rule) {
    boolean outermost = texts.isEmpty();
    var pending = new ArrayList<>(List.of(root));
    for (int k = 0; k < pending.size(); k++) {
      if (!texts.containsKey(pending.get(k))) {
        pending.addAll(operands(pending.get(k)));
      }
    }
    for (Node node : pending.reversed()) {
      if (!texts.containsKey(node)) {
        texts.put(node, rule.apply(node));
      }
    }
    String text = Objects.requireNonNull(texts.get(root));
    if (outermost) {
      texts.clear();
    }
    return text;
  }

  private static List<Node> operands(Node node) {
    return switch (node) {
      case Node.Apply apply -> apply.arguments();
      case Node.Call call -> call.arguments();
      case Node.Negation(Node operand) -> List.of(operand);
      case Node.Power(Node base, Node exponent) -> List.of(base, exponent);
      case Node.Chain(Node first, List<Node.Link> links) ->
          Stream.concat(Stream.of(first), links.stream().map(Node.Link::operand)).toList();
      default -> List.of();
    };
  }
}
