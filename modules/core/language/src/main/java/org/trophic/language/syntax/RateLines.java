package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Rule;

/**
 * The random events of a model, as they were written.
 *
 * @param lines each has its rate in the place of a trigger
 * @param counts the states that only these events change. Their equations are zero, and are not
 *     written
 */
public record RateLines(List<Rule> lines, Set<String> counts) {
  /** Those of a model that has none. */
  public static final RateLines NONE = new RateLines(List.of(), Set.of());

  static final String EXAMPLE = "Write, for example: rate b*N*P: N = N - 1, P = P + 1";

  /** Returns what an assignment adds to its state. */
  public static Node change(Assignment assignment) {
    Node state = new Node.Name(assignment.state());
    var summands = new ArrayList<>(Nodes.summands(assignment.value()));
    if (!summands.remove(state)) {
      summands.add(Nodes.negated(state));
    }
    return Nodes.sum(summands);
  }

  /** Returns equations with each event's rate times its change added. */
  public List<Assignment> meanField(List<Assignment> equations) {
    var terms = new LinkedHashMap<String, List<Node>>();
    equations.forEach(
        equation -> terms.put(equation.state(), new ArrayList<>(List.of(equation.value()))));
    for (Rule line : lines) {
      for (Assignment assignment : line.assignments()) {
        Objects.requireNonNull(terms.get(assignment.state()))
            .add(Nodes.product(change(assignment), line.trigger()));
      }
    }
    return terms.entrySet().stream()
        .map(each -> new Assignment(each.getKey(), Nodes.sum(each.getValue())))
        .toList();
  }

  /**
   * Returns the names that rate lines assign and nothing declares: first those of the state lines,
   * in their order, and then the others.
   */
  static List<Token> undeclared(
      List<List<Token>> statements, List<List<Token>> stateLines, Scope scope) {
    var assigned = new LinkedHashMap<String, Token>();
    for (List<Token> statement : statements) {
      for (int i = Tokens.indexOf(":", statement) + 1; i < statement.size(); i++) {
        Token name = statement.get(i);
        if (name.kind() == Token.Kind.NAME
            && Tokens.at(statement, i + 1).is("=")
            && statement.get(i - 1).kind() == Token.Kind.PUNCTUATION
            && !scope.declares(name.value())) {
          assigned.putIfAbsent(name.value(), name);
        }
      }
    }
    var ordered = new ArrayList<Token>();
    for (List<Token> item : stateLines) {
      if (assigned.remove(item.getFirst().value()) != null) {
        ordered.add(item.getFirst());
      }
    }
    ordered.addAll(assigned.values());
    return ordered;
  }
}
