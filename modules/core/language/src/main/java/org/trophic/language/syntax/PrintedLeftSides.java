package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophic.language.syntax.Entry.Reading;
import org.trophic.language.syntax.LeftSide.Form;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.Token.Kind;

/**
 * Reads the further left sides that papers print. Each is first spelled out in one way, with no
 * braces, a slash for a fraction and {@code ˙} for a dot.
 */
final class PrintedLeftSides {
  /** No left side is longer, which bounds the search for a coefficient. */
  private static final int LONGEST = 60;

  private static final String NAME = "(?<name>\\p{L}[\\p{L}\\d_]*?)";
  private static final String TIME = "(?<time>t|tau|T|s)";
  private static final String AT_TIME = "(?:\\((?<at>t|tau|T|s)\\))?";
  private static final List<Pattern> DOTTED =
      patterns("˙" + NAME + AT_TIME, NAME + "'" + AT_TIME, NAME + AT_TIME + "'");
  private static final List<Pattern> QUOTIENTS =
      patterns(
          "d" + NAME + AT_TIME + "/d" + TIME,
          "\\(d" + NAME + AT_TIME + "\\)/\\(?d" + TIME + "\\)?",
          "\\(d" + NAME + AT_TIME + "/d" + TIME + "\\)",
          "d/d" + TIME + " ?\\(?" + NAME + AT_TIME + "\\)?");
  private static final List<Pattern> PER_CAPITA =
      patterns(
          "\\(?1/"
              + NAME
              + "(?:\\(t\\))?\\)?[ *]?\\(?(?:d\\k<name>(?:\\(t\\))?/dt|˙\\k<name>(?:\\(t\\))?|\\k<name>'(?:\\(t\\))?)\\)?",
          "(?:˙" + NAME + ")(?:\\(t\\))?/\\k<name>(?:\\(t\\))?",
          NAME + "'(?:\\(t\\))?/\\k<name>(?:\\(t\\))?",
          "d" + NAME + "(?:\\(t\\))?/\\(?\\k<name>(?:\\(t\\))? ?dt\\)?");
  private static final Pattern NEXT = Pattern.compile(NAME + "\\((?<time>[a-z])\\+1\\)");
  private static final Pattern FLAT_NEXT = Pattern.compile(NAME + "(?<time>[nt])\\+1");
  private static final Pattern START = Pattern.compile(NAME + "\\((?:t=)?0\\)");
  private static final Pattern PRESENT =
      Pattern.compile(NAME + "(?:_(?<time>[a-z])|\\((?<at>[a-z])\\)|(?<flat>[nt]))");
  private static final Pattern DIFFERENTIAL = Pattern.compile("d" + NAME + "(?:_t|\\(t\\))?");

  private PrintedLeftSides() {}

  private static List<Pattern> patterns(String... expressions) {
    return Stream.of(expressions).map(Pattern::compile).toList();
  }

  /** Returns the entry for a left side that the plain forms do not cover. */
  static Optional<Entry> read(List<Token> left, List<Token> right, Purpose purpose) {
    String spelled = spelled(left);
    Optional<LeftSide> plain =
        rate(left)
            .or(() ->
                match(NEXT, spelled)
                    .map(found -> side(Form.NEXT_VALUE, found, left, found.group("time"))))
            .or(() ->
                match(FLAT_NEXT, spelled)
                    .map(found ->
                        side(Form.NEXT_VALUE, found, left, LeftSide.FLAT + found.group("time"))))
            .or(() -> match(START, spelled).map(found -> side(Form.START, found, left, "")))
            .or(() ->
                match(
                        Pattern.compile(NAME),
                        left.size() > 2 && spelled.equals(left.get(1).value()) ? spelled : "")
                    .map(found -> side(Form.TERM, found, left, "")));
    if (plain.isPresent()) {
      return Optional.of(new Entry(plain.get(), purpose, right, Reading.AS_WRITTEN));
    }
    Optional<Matcher> perCapita =
        PER_CAPITA.stream().flatMap(form -> match(form, spelled).stream()).findFirst();
    if (perCapita.isPresent()) {
      boolean held = PiecewiseConstantArguments.occurIn(right);
      LeftSide side = side(held ? Form.NEXT_VALUE : Form.RATE, perCapita.get(), left, "t");
      return Optional.of(
          new Entry(side, purpose, right, held ? Reading.PIECEWISE_CONSTANT : Reading.PER_CAPITA));
    }
    return withCoefficient(left, right, purpose);
  }

  /** Divides by the coefficient of a fast variable's rate, as in {@code ε dy/dt = …}. */
  private static Optional<Entry> withCoefficient(
      List<Token> left, List<Token> right, Purpose purpose) {
    Token coefficient = left.getFirst();
    int from = Tokens.at(left, 1).is("*") ? 2 : 1;
    if (coefficient.kind() != Kind.NAME
        || coefficient.isName("d")
        || from >= left.size()
        || right.size() < 2
        || (Vocabulary.KEYWORDS.contains(coefficient.value()) && !coefficient.isName("rate"))
        || LeftSide.isForeignKeyword(coefficient.value())) {
      return Optional.empty();
    }
    var divided = new ArrayList<>(right.subList(0, 1));
    divided.addAll(Tokens.between("(", right.subList(1, right.size()), ")/("));
    divided.addAll(Tokens.between("", List.of(coefficient), ")"));
    return rate(left.subList(from, left.size()))
        .map(side -> new Entry(side, purpose, divided, Reading.AS_WRITTEN));
  }

  private static Optional<LeftSide> rate(List<Token> left) {
    String spelled = spelled(left);
    for (Pattern form : DOTTED) {
      Optional<Matcher> found = match(form, spelled);
      if (found.isPresent()) {
        return Optional.of(
            side(
                Form.RATE,
                found.get(),
                left,
                Objects.requireNonNullElse(found.get().group("at"), "")));
      }
    }
    return QUOTIENTS.stream()
        .flatMap(form -> match(form, spelled).stream())
        .filter(found -> found.group("at") == null || found.group("at").equals(found.group("time")))
        .findFirst()
        .map(found -> side(Form.RATE, found, left, found.group("time")));
  }

  /** Reads {@code x_t} or {@code x(n)} as the state's new value. */
  static Optional<LeftSide> presentValue(List<Token> left) {
    return match(PRESENT, spelled(left))
        .map(found -> {
          String letter = found.group("time") != null ? found.group("time") : found.group("at");
          return side(
              Form.NEXT_VALUE,
              found,
              left,
              letter != null ? letter : LeftSide.FLAT + found.group("flat"));
        });
  }

  /** Reads {@code dx} or {@code dX_t} as the left side of a stochastic differential equation. */
  static Optional<LeftSide> differential(List<Token> left) {
    return match(DIFFERENTIAL, spelled(left)).map(found -> side(Form.RATE, found, left, "t"));
  }

  /** Tells whether this is a quotient of differentials that has lost its bar. */
  static boolean lacksFractionBar(List<Token> left) {
    return spelled(left).matches("d\\p{L}[\\p{L}\\d_]*(\\(t\\))? ?dt|dt");
  }

  private static Optional<Matcher> match(Pattern form, String spelled) {
    return Optional.of(form.matcher(spelled)).filter(Matcher::matches);
  }

  private static LeftSide side(Form form, Matcher found, List<Token> left, String clock) {
    String name = found.group("name");
    Token place =
        left.stream()
            .filter(token -> token.kind() == Kind.NAME && token.value().contains(name))
            .findFirst()
            .orElse(left.getFirst());
    return new LeftSide(form, place.as(Kind.NAME, name), clock, List.of());
  }

  private static String spelled(List<Token> left) {
    if (left.size() > LONGEST) {
      return "";
    }
    int[] partners = Tokens.partners(left);
    var spelled = new StringBuilder();
    Token last = Tokens.at(left, -1);
    for (int i = 0; i < left.size(); i++) {
      Token token = left.get(i);
      boolean brace = token.is("{") || (token.is("}") && Tokens.at(left, partners[i]).is("{"));
      if (brace && token.is("}") && Tokens.at(left, partners[i] - 1).is("\\frac")) {
        spelled.append('/');
        last = token;
      } else if (!brace && !token.is("\\frac")) {
        boolean apart = last.kind() == Kind.NAME && !last.isName("d") && token.kind() == Kind.NAME;
        spelled
            .append(apart ? " " : "")
            .append(
                switch (token.kind()) {
                  case OPEN -> "(";
                  case CLOSE -> ")";
                  case LABEL -> "?";
                  default -> token.is("\\dot") ? "˙" : token.value();
                });
        last = token;
      }
    }
    return spelled.toString();
  }
}
