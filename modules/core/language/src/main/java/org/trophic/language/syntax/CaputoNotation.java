package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Finds the left sides with a fractional derivative, such as {@code D^q x} and {@code
 * {}^{C}D_t^{\alpha} N(t)}. Each is replaced by an ordinary rate, and its order is kept aside. The
 * operator is matched as text, because its scripts would otherwise be read as parts of names.
 */
final class CaputoNotation {
  /** No left side is longer. */
  private static final int LONGEST = 200;

  private static final String GAP = "(?:[ \\t\\u00a0~]|\\\\[,;:! ])*+";
  private static final String BRACED = "\\{(?:[^{}=]|\\{[^{}=]*+\\})*+\\}";
  private static final String COMMAND = "\\\\[a-zA-Z]++";

  /** A subscript after an order is part of its name, unless it is the time or the lower limit. */
  private static final String INDEX =
      "(?:_(?![t0](?![\\p{L}\\d])|\\{[t0*])(?:[\\p{L}\\d]++|\\{\\w++\\}))?";

  private static final String ORDER = order("");

  /**
   * Of touching letters with no state after them, as in {@code D^αN(t)}, only the first is the
   * order.
   */
  private static final String ORDER_BEFORE_STATE = order("(?![ \\t&]*+(?:\\(t\\))?[ \\t&]*+$)");

  private static final String SCRIPT = "(?:" + BRACED + "|[*\\p{L}\\d])";
  private static final String SCRIPTS = "(?:(?:\\{ ?\\})?[_^]" + SCRIPT + GAP + "){1,2}";
  private static final String LOWER = "(?:_(" + SCRIPT + "))?";
  private static final String SMALL_D = "(?:d|∂|\\\\partial ?|\\\\(?:mathrm|text)\\{d\\})";

  /** Its groups are the scripts in front, a subscript, the order, and a subscript after that. */
  private static final Pattern OPERATOR =
      Pattern.compile(
          "("
              + SCRIPTS
              + "|\\{"
              + SCRIPTS
              + "\\}"
              + GAP
              + "|[Ccᶜ] ?)?(?:D|\\\\(?:math[a-z]+|text)\\{D\\})"
              + LOWER
              + ORDER_BEFORE_STATE
              + LOWER);

  /** Each has the order, the state and the order again as its groups. */
  private static final List<Pattern> QUOTIENTS =
      Stream.of(
              "\\\\[dt]?frac ?\\{ ?"
                  + SMALL_D
                  + ORDER
                  + "(.*?)\\} ?\\{ ?"
                  + SMALL_D
                  + GAP
                  + "t"
                  + ORDER
                  + " ?\\}",
              SMALL_D + ORDER + "([^/=]*)/ ?" + SMALL_D + GAP + "t" + ORDER)
          .map(Pattern::compile)
          .toList();

  private static final Pattern OTHER_DERIVATIVE = Pattern.compile("RL|CF|AB[CR]?|GL|\\^\\{?[RH]");

  /** An order's place, and the offset at which its left side ends. */
  private record Order(int from, int to, int endOfSide) {}

  private final NamedText source;
  private final String text;
  private final Remarks remarks;
  private final NavigableMap<Integer, Order> bySide = new TreeMap<>();

  CaputoNotation(NamedText source, Remarks remarks) {
    this.source = source;
    this.remarks = remarks;
    text = source.text();
  }

  private static String order(String afterWord) {
    String word =
        "\\p{L}[\\p{L}\\p{N}]*+" + INDEX + "+(?=[ \\t\\u00a0~\\\\_(\\[{}/]|$)" + afterWord;
    return "\\^"
        + GAP
        + "("
        + String.join(
            "|",
            BRACED,
            "\\([^()=]*+\\)",
            "-?\\d*\\.?\\d+",
            COMMAND + INDEX,
            word,
            "\\p{L}\\p{N}*+")
        + ")";
  }

  /** Returns a model's tokens with an ordinary rate in place of each fractional derivative. */
  List<Token> plain(List<Token> tokens) {
    var plain = new ArrayList<Token>(tokens.size());
    boolean opens = true;
    for (int i = 0; i < tokens.size(); i++) {
      int equals = opens && !Tokens.isLayout(tokens.get(i)) ? equalsAfterOrder(tokens, i) : -1;
      if (equals > 0 && addRate(tokens.get(i).start(), tokens.get(equals), plain)) {
        i = equals;
      }
      Token token = tokens.get(i);
      plain.add(token);
      opens =
          token.kind() == Kind.NEWLINE
              || token.is(",")
              || token.is(";")
              || (opens && (Tokens.isLayout(token) || token.is("&") || token.is("{")));
    }
    return plain;
  }

  /**
   * Returns the index of the equals sign that ends a short left side with a raised script, or -1.
   */
  private int equalsAfterOrder(List<Token> tokens, int first) {
    boolean raised = false;
    for (int i = first;
        i < tokens.size() && tokens.get(i).start() < tokens.get(first).start() + LONGEST;
        i++) {
      Token token = tokens.get(i);
      if (token.is("=") || token.kind() == Kind.NEWLINE || token.kind() == Kind.KEYWORD) {
        return raised && token.is("=") ? i : -1;
      }
      raised |= token.is("^");
    }
    return -1;
  }

  private boolean addRate(int start, Token equals, List<Token> plain) {
    Matcher operator = OPERATOR.matcher(text).region(start, equals.start());
    if (operator.lookingAt()) {
      List<Token> state = state(operator.end(), equals.start());
      if (!state.isEmpty()) {
        refuseOthers(operator);
        add(start, operator, 3, state, equals, plain);
      }
      return !state.isEmpty();
    }
    for (Pattern form : QUOTIENTS) {
      Matcher quotient = form.matcher(text).region(start, equals.start());
      if (quotient.lookingAt()
          && unbraced(quotient.group(1)).equals(unbraced(quotient.group(3)))
          && !unbraced(quotient.group(1)).matches("\\d")) {
        List<Token> inside = state(quotient.start(2), quotient.end(2));
        List<Token> after = state(quotient.end(), equals.start());
        if (inside.isEmpty() != after.isEmpty()) {
          add(start, quotient, 1, inside.isEmpty() ? after : inside, equals, plain);
          return true;
        }
      }
    }
    return false;
  }

  private static String unbraced(String script) {
    return script.replaceAll("[{} ]", "");
  }

  /**
   * Returns the tokens of what is differentiated, without brackets around it, or none if it is no
   * name.
   */
  private List<Token> state(int from, int to) {
    List<Token> tokens =
        Lexer.tokensWithin(text, from, to).stream()
            .filter(token -> !Tokens.isLayout(token) && !token.is("&"))
            .toList();
    List<Token> bare = Tokens.isBracketed(tokens) ? tokens.subList(1, tokens.size() - 1) : tokens;
    return Tokens.at(bare, 0).kind() == Kind.NAME ? bare : List.of();
  }

  private void add(
      int start, Matcher found, int group, List<Token> state, Token equals, List<Token> plain) {
    bySide.put(start, new Order(found.start(group), found.end(group), equals.start()));
    plain.addAll(state);
    plain.add(state.getLast().as(Kind.PUNCTUATION, "'"));
  }

  private void refuseOthers(Matcher operator) {
    String front = Objects.requireNonNullElse(operator.group(1), "");
    String lower =
        Stream.of(2, 4)
            .map(operator::group)
            .filter(Objects::nonNull)
            .map("_"::concat)
            .collect(Collectors.joining());
    if (OTHER_DERIVATIVE.matcher(front).find()) {
      remarks.add(
          source.error(
              operator.start(),
              operator.end(),
              "this fractional derivative is not Caputo's, which is the only one supported",
              "If Caputo's will do, write D^q x = ..."));
    } else if (unbraced(front + lower).matches(".*_(-|[1-9]|0\\.\\d).*")) {
      remarks.add(
          source.error(
              operator.start(),
              operator.end(),
              "this derivative does not start at t = 0",
              "Shift the time, so that it does"));
    }
  }

  /** Returns the tokens of the order on the left side that holds a name, if it has one. */
  Optional<List<Token>> orderAt(Token name) {
    return Optional.ofNullable(bySide.floorEntry(name.start()))
        .map(Map.Entry::getValue)
        .filter(order -> name.start() < order.endOfSide)
        .map(order -> Lexer.tokensWithin(text, order.from, order.to));
  }
}
