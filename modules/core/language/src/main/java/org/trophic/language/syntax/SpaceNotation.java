package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/**
 * Rewrites the ways in which papers print derivatives in space into the one way that the grammar
 * reads: {@code ∂²u/∂x²}, {@code u_xx}, {@code \nabla^2 u}, {@code Δu} and {@code ∇·(u∇v)}. It does
 * nothing to a text that has no line {@code space}.
 */
final class SpaceNotation {
  static final String MISSING_DOMAIN =
      "A derivative in space needs a domain. Add a line such as: space x in [0, 100]";

  private static final Set<String> PARTIAL = Set.of("∂", "\\partial");
  private static final Set<String> NABLA = Set.of("∇", "▽", "\\nabla");
  private static final Set<String> TRIANGLE = Set.of("∆", "△", "\\triangle", "\\bigtriangleup");
  private static final Set<String> NORMALS = Set.of("n", "nu", "eta", "v");
  private static final Set<String> TIMES = Set.of("t", "T", "tau");

  /** The tokens that something is rewritten to, and the index after those that it replaces. */
  private record Rewritten(List<Token> tokens, int end) {}

  /** A variable to differentiate by, how often, and the index after it. */
  private record Order(Token variable, int count, int end) {}

  private final NamedText source;
  private final Remarks remarks;
  private final Set<String> coordinates = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> functions = new HashSet<>();
  private int depth;

  SpaceNotation(NamedText source, Remarks remarks, List<List<Token>> statements) {
    this.source = source;
    this.remarks = remarks;
    for (List<Token> statement : statements) {
      if (statement.getFirst().is("space")) {
        for (List<Token> item : Tokens.split(",", statement.subList(1, statement.size()))) {
          coordinates.add(Tokens.at(item, 0).value());
        }
      }
    }
    for (int k = 0; k < statements.size() && !coordinates.isEmpty(); k++) {
      noteDeclarations(statements.get(k));
    }
  }

  static boolean isSign(String value) {
    return PARTIAL.contains(value) || NABLA.contains(value);
  }

  private void noteDeclarations(List<Token> statement) {
    int[] partners = Tokens.partners(statement);
    for (int i = 0; i < statement.size(); i++) {
      Token next = Tokens.at(statement, i + 1);
      String name = statement.get(i).kind() == Kind.NAME ? statement.get(i).value() : "";
      if (next.is("=") || next.is("'")) {
        declared.add(name);
      } else if (i == 0
          && next.is("(")
          && Tokens.at(statement, partners[1] + 1).is("=")
          && !Tokens.contains("0", statement.subList(1, partners[1]))
          && !name.endsWith("_t")) {
        functions.add(name);
        declared.add(name);
      }
    }
  }

  /** Returns a statement in the plain notation. What cannot be read is left as it is. */
  List<Token> plain(List<Token> statement) {
    if (coordinates.isEmpty()
        || statement.getFirst().is("space")
        || statement.getFirst().is("default")) {
      return statement;
    }
    List<Token> kept =
        statement.getFirst().kind() == Kind.KEYWORD ? statement : withoutRemarks(statement);
    return rewritten(withoutPlaces(withDeltasApart(kept)));
  }

  /** Drops {@code x ∈ Ω}, and a condition on the normal derivative that says what holds anyway. */
  private List<Token> withoutRemarks(List<Token> statement) {
    var kept = new ArrayList<Token>();
    int from = 0;
    for (List<Token> part : Tokens.split(",", statement)) {
      int to = Math.min(from + part.size() + 1, statement.size());
      boolean inDomain =
          coordinates.contains(Tokens.at(part, 0).value()) && Tokens.at(part, 1).isName("in");
      boolean between =
          coordinates.contains(Tokens.at(part, 2).value())
              && Tokens.isComparison(part.get(1))
              && !Tokens.contains("=", part);
      if (inDomain || between) {
        remarks.warnOfDropping(part, "the line space sets the domain");
      } else if (statesNoFlux(part)) {
        remarks.warnOfDropping(part, "nothing crosses an edge, unless a line boundary says so");
      } else {
        kept.addAll(statement.subList(from, to));
      }
      from = to;
    }
    return kept;
  }

  private boolean statesNoFlux(List<Token> part) {
    List<List<Token>> sides = Tokens.split("=", part);
    if (sides.size() < 2
        || sides.getLast().size() != 1
        || !Set.of("0", "0.").contains(part.getLast().value())) {
      return false;
    }
    for (List<Token> side : sides.subList(0, sides.size() - 1)) {
      int last = side.size() - (Tokens.at(side, side.size() - 1).is("}") ? 2 : 1);
      String by = Tokens.at(side, last).value();
      if (!PARTIAL.contains(Tokens.at(side, last - 1).value())
          || !NORMALS.contains(by)
          || coordinates.contains(by)) {
        return false;
      }
    }
    return true;
  }

  /** The lexer reads {@code dΔu} as one name. */
  private List<Token> withDeltasApart(List<Token> tokens) {
    var apart = new ArrayList<Token>();
    for (Token token : tokens) {
      boolean free =
          token.kind() == Kind.NAME
              && !declared.contains("Delta")
              && !declared.contains(token.value());
      int delta = free ? source.text().substring(token.start(), token.end()).indexOf('Δ') : -1;
      if (free && token.isName("Delta")) {
        apart.add(token.as(Kind.ERROR, "∆"));
      } else if (delta >= 0) {
        int at = token.start() + delta;
        apart.addAll(Lexer.tokensWithin(source.text(), token.start(), at));
        apart.add(new Token(Kind.ERROR, at, at + 1, "∆"));
        apart.addAll(Lexer.tokensWithin(source.text(), at + 1, token.end()));
      } else {
        apart.add(token);
      }
    }
    return apart;
  }

  /** Writes {@code u(x, t)} as {@code u}, and {@code u(x, 0)} as {@code u(0)}. */
  private List<Token> withoutPlaces(List<Token> tokens) {
    int[] partners = Tokens.partners(tokens);
    var kept = new ArrayList<Token>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      kept.add(token);
      if (token.kind() != Kind.NAME
          || !Tokens.at(tokens, i + 1).is("(")
          || partners[i + 1] < 0
          || functions.stream().anyMatch(token.value()::endsWith)
          || Vocabulary.function(token.value()).isPresent()
          || SpaceOperator.named(token.value()).isPresent()) {
        continue;
      }
      int close = partners[i + 1];
      var times = new ArrayList<>(Tokens.split(",", tokens.subList(i + 2, close)));
      boolean placed =
          times.removeIf(part -> part.size() == 1 && coordinates.contains(part.getFirst().value()));
      if (placed && times.size() == 1 && !times.getFirst().isEmpty()) {
        List<Token> time = times.getFirst();
        boolean named = TIMES.contains(time.getFirst().value());
        if (named && time.size() == 1) {
          i = close;
        } else if (named || (time.getFirst().is("0") && Tokens.at(tokens, close + 1).is("="))) {
          kept.add(tokens.get(i + 1));
          kept.addAll(time);
          i = close - 1;
        }
      }
    }
    return kept;
  }

  private List<Token> rewritten(List<Token> tokens) {
    if (depth > InputLimits.NESTING) {
      return tokens;
    }
    depth++;
    int[] partners = Tokens.partners(tokens);
    var plain = new ArrayList<Token>();
    for (int i = 0; i < tokens.size(); ) {
      Rewritten found = derivative(tokens, partners, i);
      plain.addAll(found == null ? List.of(tokens.get(i)) : found.tokens);
      i = found == null ? i + 1 : found.end;
    }
    depth--;
    return plain;
  }

  private @Nullable Rewritten derivative(List<Token> tokens, int[] partners, int at) {
    Token token = tokens.get(at);
    Token next = Tokens.at(tokens, at + 1);
    if (token.kind() == Kind.NAME) {
      Optional<SpaceOperator> named = SpaceOperator.named(token.value());
      return named.isPresent() && !declared.contains(token.value()) && next.kind() == Kind.OPEN
          ? new Rewritten(List.of(named.get().at(token)), at + 1)
          : subscripted(tokens, at);
    }
    if (TRIANGLE.contains(token.value())) {
      return applied(SpaceOperator.LAPLACIAN, token, operand(tokens, partners, at + 1));
    }
    if (NABLA.contains(token.value())) {
      return nabla(tokens, partners, at);
    }
    if (token.is("\\frac") && next.is("{") && PARTIAL.contains(Tokens.at(tokens, at + 2).value())) {
      int bar = partners[at + 1];
      Order by =
          bar < 0 || !Tokens.at(tokens, bar + 1).is("{") ? null : denominator(tokens, bar + 2);
      return by == null || by.end != partners[bar + 1]
          ? null
          : quotient(tokens, partners, at + 2, bar, new Order(by.variable, by.count, by.end + 1));
    }
    return PARTIAL.contains(token.value()) ? partial(tokens, partners, at) : null;
  }

  private @Nullable Rewritten nabla(List<Token> tokens, int[] partners, int at) {
    int squared = afterSquare(tokens, at + 1);
    boolean dotted = Tokens.at(tokens, at + 1).is("*") || Tokens.at(tokens, at + 1).is(".");
    Rewritten operand = operand(tokens, partners, dotted ? at + 2 : squared);
    // Papers often leave out the dot of a divergence.
    boolean ofFlux = operand != null && operand.tokens.stream().anyMatch(SpaceOperator::isOperator);
    SpaceOperator operator =
        squared > at + 1
            ? SpaceOperator.LAPLACIAN
            : dotted || ofFlux ? SpaceOperator.DIVERGENCE : SpaceOperator.GRADIENT;
    return applied(operator, tokens.get(at), operand);
  }

  /** Reads {@code ∂u/∂x}, {@code ∂/∂x (…)} or {@code ∂_x u}. */
  private @Nullable Rewritten partial(List<Token> tokens, int[] partners, int at) {
    int start = afterSquare(tokens, at + 1);
    Token index = Tokens.at(tokens, start);
    boolean braced = index.is("_{") && Tokens.at(tokens, start + 2).is("}");
    if (braced || (index.kind() == Kind.ERROR && index.value().matches("_.|ₓ"))) {
      String letters =
          braced ? tokens.get(start + 1).value() : index.value().replace("_", "").replace("ₓ", "x");
      int after = start + (braced ? 3 : 1);
      int end = afterSquare(tokens, after);
      boolean doubled = letters.length() == 2 && letters.charAt(0) == letters.charAt(1);
      Token by = index.as(Kind.NAME, doubled ? letters.substring(1) : letters);
      int count = doubled || start > at + 1 || end > after ? 2 : 1;
      return differentiated(tokens, tokens.get(at), operand(tokens, partners, end), by, count);
    }
    int bar = index.is("/") ? start : index.kind() == Kind.OPEN ? partners[start] + 1 : start + 1;
    Order by = Tokens.at(tokens, bar).is("/") ? denominator(tokens, bar + 1) : null;
    return by == null ? null : quotient(tokens, partners, at, bar, by);
  }

  private static @Nullable Order denominator(List<Token> tokens, int at) {
    Token variable = Tokens.at(tokens, at + 1);
    int end = afterSquare(tokens, at + 2);
    return PARTIAL.contains(Tokens.at(tokens, at).value()) && variable.kind() == Kind.NAME
        ? new Order(variable, end > at + 2 ? 2 : 1, end)
        : null;
  }

  /** Reads a quotient whose numerator runs from the sign at an index up to the bar. */
  private @Nullable Rewritten quotient(
      List<Token> tokens, int[] partners, int at, int bar, Order by) {
    int start = afterSquare(tokens, at + 1);
    if ((start > at + 1) != (by.count == 2)) {
      return null;
    }
    Rewritten operand =
        start == bar
            ? operand(tokens, partners, by.end)
            : new Rewritten(rewritten(tokens.subList(start, bar)), by.end);
    return differentiated(tokens, tokens.get(at), operand, by.variable, by.count);
  }

  /** Reads {@code u_t} on the left, and {@code u_x} or {@code u_xx} on the right. */
  private @Nullable Rewritten subscripted(List<Token> tokens, int at) {
    Token name = tokens.get(at);
    int cut = name.value().lastIndexOf('_');
    String index = name.value().substring(cut + 1);
    boolean isRate = index.equals("t") && Tokens.at(tokens, at + 1).is("=");
    if (cut < 1 || (!isRate && declared.contains(name.value()))) {
      return null;
    }
    var state = new Rewritten(List.of(name.as(Kind.NAME, name.value().substring(0, cut))), at + 1);
    for (String by : isRate ? Set.of("t") : coordinates) {
      if (index.equals(by) || index.equals(by + by)) {
        return differentiated(
            tokens, name, state, name.as(Kind.NAME, by), index.equals(by) ? 1 : 2);
      }
    }
    return null;
  }

  private @Nullable Rewritten differentiated(
      List<Token> tokens, Token place, @Nullable Rewritten operand, Token by, int count) {
    if (operand == null) {
      return null;
    }
    List<Token> inner = operand.tokens;
    if (TIMES.contains(by.value()) && !coordinates.contains(by.value())) {
      boolean isLeftSide =
          count == 1 && inner.size() == 1 && Tokens.at(tokens, operand.end).is("=");
      return isLeftSide
          ? new Rewritten(Tokens.between("d", inner, "/d" + by.value()), operand.end)
          : null;
    }
    for (int k = 0; k < count; k++) {
      var call =
          new ArrayList<>(List.of(SpaceOperator.PARTIAL.at(place), place.as(Kind.OPEN, "(")));
      call.addAll(inner);
      call.addAll(
          List.of(
              by.as(Kind.PUNCTUATION, ","), by, tokens.get(operand.end - 1).as(Kind.CLOSE, ")")));
      inner = call;
    }
    return new Rewritten(inner, operand.end);
  }

  private static @Nullable Rewritten applied(
      SpaceOperator operator, Token place, @Nullable Rewritten operand) {
    if (operand == null) {
      return null;
    }
    var call = new ArrayList<>(List.of(operator.at(place)));
    call.addAll(Tokens.between("(", operand.tokens, ")"));
    return new Rewritten(call, operand.end);
  }

  /** An operator applies to the next bracket, call, gradient or name, with its exponent. */
  private @Nullable Rewritten operand(List<Token> tokens, int[] partners, int at) {
    Token first = Tokens.at(tokens, at);
    if (NABLA.contains(first.value()) && Tokens.at(tokens, at + 1).kind() == Kind.NAME) {
      return nabla(tokens, partners, at);
    }
    boolean called =
        (functions.contains(first.value()) || Vocabulary.function(first.value()).isPresent())
            && Tokens.at(tokens, at + 1).kind() == Kind.OPEN;
    int end = afterGroup(tokens, partners, called ? at + 1 : at);
    if (end > 0 && Tokens.at(tokens, end).is("^")) {
      end = afterGroup(tokens, partners, end + 1);
    }
    return end > at ? new Rewritten(rewritten(tokens.subList(at, end)), end) : null;
  }

  private static int afterGroup(List<Token> tokens, int[] partners, int at) {
    return switch (Tokens.at(tokens, at).kind()) {
      case OPEN -> partners[at] + 1;
      case NAME, NUMBER -> at + 1;
      default -> 0;
    };
  }

  /** Returns the index after an exponent of 2, or the same index if none stands there. */
  private static int afterSquare(List<Token> tokens, int at) {
    if (!Tokens.at(tokens, at).is("^")) {
      return at;
    }
    boolean braced = Tokens.at(tokens, at + 1).is("{") && Tokens.at(tokens, at + 3).is("}");
    return Tokens.at(tokens, at + (braced ? 2 : 1)).is("2") ? at + (braced ? 4 : 2) : at;
  }
}
