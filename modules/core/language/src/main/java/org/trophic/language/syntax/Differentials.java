package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Reads {@code f dt + g dB}, the right side of a stochastic differential equation in Ito's sense.
 */
final class Differentials {
  /** The name of the time step while the right side is read. No text can spell it. */
  static final String STEP = "#dt";

  private static final Pattern ENDING =
      Pattern.compile("(.*)d(t|[BW]|[BW]_?(?:\\d+|[a-zA-Z])(?:_t)?)");

  private Differentials() {}

  /** Removes the braces that only set the d of a differential upright. */
  static List<Token> withoutRomanBraces(NamedText source, List<Token> right) {
    var tokens = new ArrayList<Token>();
    for (int i = 0; i < right.size(); i++) {
      boolean upright =
          right.get(i).is("{")
              && source.text().startsWith("{\\rm d}", right.get(i).start())
              && Tokens.at(right, i + 2).is("}");
      tokens.add(right.get(upright ? i + 1 : i));
      i += upright ? 2 : 0;
    }
    return tokens;
  }

  /** Declares the Wiener increments that no noise line names, and returns their names. */
  static List<String> declareIncrements(NamedText source, List<Token> right, Scope scope) {
    var added = new ArrayList<String>();
    for (Token token : separated(source, right, scope)) {
      if (token.kind() == Kind.NAME
          && !scope.declares(token.value())
          && token.value().matches("d[BW].*")
          && ENDING.matcher(token.value()).matches()
          && !scope.declares(token.value().substring(1))) {
        scope.declare(source, token, Role.NOISE);
        added.add(token.value());
      }
    }
    return added;
  }

  /** Returns a right side in which each differential is one token: the time step, or a noise. */
  static List<Token> separated(NamedText source, List<Token> right, Scope scope) {
    var tokens = new ArrayList<Token>();
    for (int i = 0; i < right.size(); i++) {
      Token token = right.get(i);
      Token next = Tokens.at(right, i + 1);
      boolean apart = token.isName("d") && next.kind() == Kind.NAME;
      Matcher found = ENDING.matcher(apart ? "d" + next.value() : token.value());
      Optional<String> name =
          token.kind() == Kind.NAME && found.matches() && (apart || !scope.declares(token.value()))
              ? differential(found.group(2), scope)
              : Optional.empty();
      if (name.isEmpty()) {
        tokens.add(token);
        continue;
      }
      int start = token.start();
      if (!found.group(1).isEmpty()) {
        start = Math.max(start + 1, source.text().lastIndexOf('d', token.end() - 1));
        tokens.add(new Token(Kind.NAME, token.start(), start, found.group(1)));
      }
      tokens.add(new Token(Kind.NAME, start, apart ? next.end() : token.end(), name.get()));
      i += apart ? 1 : 0;
    }
    return tokens;
  }

  /** A state may be called B or W too, and then {@code dB} is a product. */
  private static Optional<String> differential(String variable, Scope scope) {
    if (variable.equals("t")) {
      return Optional.of(STEP);
    }
    String process =
        variable.endsWith("_t") ? variable.substring(0, variable.length() - 2) : variable;
    Optional<String> declared = scope.spelling(process);
    return declared.isEmpty()
        ? Optional.of(scope.spelling("d" + process).orElse("d" + process))
        : declared.filter(name -> scope.role(name) == Role.NOISE);
  }

  /** Returns the rate, with white noise for each increment, if each term has one differential. */
  static Optional<Node> rate(Node sum, Scope scope) {
    return degree(sum, scope) == 1 ? Optional.of(withoutStep(sum)) : Optional.empty();
  }

  /** Returns the number of differentials in each term, or more than 1 if the terms differ in it. */
  private static int degree(Node node, Scope scope) {
    return switch (node) {
      case Node.Name(String name) -> name.equals(STEP) || scope.role(name) == Role.NOISE ? 1 : 0;
      case Node.Negation(Node operand) -> degree(operand, scope);
      case Node.Chain chain -> degreeOfChain(chain, scope);
      case Node.Power(Node base, Node exponent) -> nonLinear(List.of(base, exponent), scope);
      case Node.Apply apply -> nonLinear(apply.arguments(), scope);
      case Node.Call call -> nonLinear(call.arguments(), scope);
      default -> 0;
    };
  }

  private static int nonLinear(List<Node> operands, Scope scope) {
    return operands.stream().allMatch(operand -> degree(operand, scope) == 0) ? 0 : 2;
  }

  private static int degreeOfChain(Node.Chain chain, Scope scope) {
    int degree = degree(chain.first(), scope);
    for (Node.Link link : chain.links()) {
      int other = degree(link.operand(), scope);
      degree =
          switch (link.operator()) {
            case MULTIPLY -> Math.min(2, degree + other);
            case ADD, SUBTRACT -> degree == other ? degree : 2;
            case DIVIDE -> other == 0 ? degree : 2;
            default -> degree + other == 0 ? 0 : 2;
          };
    }
    return degree;
  }

  private static Node withoutStep(Node node) {
    if (node instanceof Node.Negation(Node operand)) {
      return new Node.Negation(withoutStep(operand));
    }
    Node step = new Node.Name(STEP);
    if (!(node instanceof Node.Chain chain)) {
      return node.equals(step) ? new Node.Numeral(1) : node;
    }
    List<Node.Link> links =
        chain.links().stream()
            .filter(link -> !(link.operator() == Operator.MULTIPLY && link.operand().equals(step)))
            .map(link -> new Node.Link(link.operator(), withoutStep(link.operand())))
            .toList();
    Node first = withoutStep(chain.first());
    return links.isEmpty() ? first : new Node.Chain(first, links);
  }
}
