package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.trophic.language.syntax.Token.Kind;

/**
 * Leaves out what a display says beside its equations, and warns of each part: the range of time,
 * the sign of a start value, and a name for a right side.
 */
final class SideConditions {
  private static final Set<String> TIMES = Set.of("t", "n", "k");
  private static final Set<String> EXPLAINING = Set.of("where", "Where", "here", "Here");
  private static final Set<String> DOTS = Set.of("\\ldots", "\\dots", "\\cdots", "…", "⋯", ".");

  private SideConditions() {}

  /** Returns a statement that starts with no keyword, without these parts. */
  static List<Token> dropped(List<Token> statement, Remarks remarks) {
    Token first = statement.getFirst();
    if (EXPLAINING.contains(first.value())
        && statement.size() > 2
        && !Tokens.contains("=", statement)) {
      remarks.warnOfDropping(statement, "it gives no value");
      return List.of();
    }
    List<List<Token>> parts = Tokens.split(",", statement);
    var kept = new ArrayList<Token>();
    int from = 0;
    for (int i = 0; i < parts.size(); i++) {
      List<Token> part = parts.get(i);
      int to = from + part.size();
      int counted = countedParts(parts, i);
      for (int k = 0; k < counted; k++) {
        to += 1 + parts.get(++i).size();
      }
      if (counted > 0 || isRangeOfTime(part)) {
        remarks.warnOfDropping(
            statement.subList(from, to), "time starts at 0, and each analysis sets its end");
      } else if (isSignOfStart(part)) {
        remarks.warnOfDropping(part, "it gives no start value");
      } else {
        kept.addAll(withoutName(part, remarks));
        kept.addAll(statement.subList(to, Math.min(to + 1, statement.size())));
      }
      from = to + 1;
    }
    return kept;
  }

  /**
   * Returns how many further parts belong to a list such as {@code n = 0, 1, 2, …}, if this starts
   * one.
   */
  private static int countedParts(List<List<Token>> parts, int index) {
    List<Token> first = withoutLeadingWord(parts.get(index));
    if (first.size() != 3 || !TIMES.contains(first.getFirst().value()) || !first.get(1).is("=")) {
      return 0;
    }
    int next = index + 1;
    while (next < parts.size()
        && parts.get(next).size() == 1
        && parts.get(next).getFirst().kind() == Kind.NUMBER) {
      next++;
    }
    boolean dots =
        next < parts.size()
            && !parts.get(next).isEmpty()
            && parts.get(next).stream().allMatch(token -> DOTS.contains(token.value()));
    return dots ? next - index : 0;
  }

  private static List<Token> withoutLeadingWord(List<Token> part) {
    Token first = Tokens.at(part, 0);
    return first.isName("for") || first.isName("with") || first.isName("and")
        ? part.subList(1, part.size())
        : part;
  }

  private static boolean isRangeOfTime(List<Token> whole) {
    List<Token> part = withoutLeadingWord(whole);
    return TIMES.contains(Tokens.at(part, 0).value())
        && !Tokens.contains("=", part)
        && (isAboveZero(part, 1)
            || (Tokens.at(part, 1).isName("in") && Tokens.at(part, 2).is("\\mathbb")));
  }

  private static boolean isSignOfStart(List<Token> whole) {
    List<Token> part = withoutLeadingWord(whole);
    return Tokens.at(part, 1).is("(") && Tokens.at(part, 2).is("0") && isAboveZero(part, 4);
  }

  private static boolean isAboveZero(List<Token> part, int sign) {
    Token zero = Tokens.at(part, sign + 1);
    return part.size() == sign + 2
        && (part.get(sign).is(">") || part.get(sign).is(">="))
        && (zero.is("0") || zero.is("0."));
  }

  /**
   * In {@code x' = x(1 - x) ≡ f(x)}, the two right sides are equal, and one only names the other.
   */
  private static List<Token> withoutName(List<Token> part, Remarks remarks) {
    List<List<Token>> sides = Tokens.split("=", part);
    if (sides.size() != 3 || sides.get(1).isEmpty() || sides.get(2).isEmpty()) {
      return part;
    }
    int named = isName(sides.get(2)) ? 2 : isName(sides.get(1)) ? 1 : 0;
    if (named == 0 || isName(sides.get(3 - named)) || Tokens.at(sides.get(1), 2).is("0")) {
      return part;
    }
    remarks.warnOfDropping(sides.get(named), "it only names the right side");
    var kept = new ArrayList<>(part.subList(0, sides.getFirst().size() + 1));
    kept.addAll(sides.get(3 - named));
    return kept;
  }

  private static boolean isName(List<Token> side) {
    var shape = new StringBuilder();
    for (Token token : side) {
      shape.append(token.kind() == Kind.NAME ? "N" : token.value());
    }
    return shape.length() < 60 && shape.toString().matches(":?N{1,2}\\(N(,N)*\\)\\.?");
  }
}
