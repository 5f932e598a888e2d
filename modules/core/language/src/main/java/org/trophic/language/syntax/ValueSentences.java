package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Reads values as a paper states them: {@code where a = 1, b = 2 and c = 3}, {@code a = b = 1} and
 * {@code (a, b) = (1, 2)}. It also splits a system that is written with vectors into its equations.
 */
final class ValueSentences {
  /**
   * One equation or definition.
   *
   * @param statesValue whether it is part of such a sentence, so that a constant is a parameter
   */
  record Clause(List<Token> tokens, boolean statesValue) {}

  private static final Set<String> OPENING_WORDS =
      Set.of(
          "where", "with", "and", "for", "here", "let", "subject", "we", "take", "taking", "using",
          "initial", "the");
  private static final Set<String> FURTHER_WORDS =
      Set.of(
          "to",
          "condition",
          "conditions",
          "value",
          "values",
          "parameter",
          "parameters",
          "data",
          "are",
          "is",
          "given",
          "by",
          "set",
          "choose",
          "use",
          "fix",
          "fixed",
          "following",
          "as",
          "follows",
          "positive");

  private final NamedText source;
  private final Remarks remarks;
  private boolean continues;

  ValueSentences(NamedText source, Remarks remarks) {
    this.source = source;
    this.remarks = remarks;
  }

  /** Returns the clauses of a statement that starts with no keyword, given its items. */
  List<Clause> clauses(List<Token> statement, List<List<Token>> items) {
    var parts = new ArrayList<List<Token>>();
    boolean isSentence = continues;
    for (List<Token> item : items) {
      int before = parts.size();
      for (List<Token> clause : splitAtAnd(item)) {
        List<Token> bare = withoutWords(clause);
        isSentence |= bare.size() < clause.size();
        if (!bare.isEmpty()) {
          addEquations(bare, parts);
        }
      }
      isSentence |= parts.size() != before + 1;
    }
    continues =
        isSentence
            && (statement.getLast().is(",")
                || statement.getLast().isName("and")
                || parts.isEmpty());
    var clauses = new ArrayList<Clause>();
    for (List<Token> part : parts) {
      if (isSentence) {
        refuseUnitsAndRanges(part);
      }
      clauses.add(new Clause(part, isSentence));
    }
    return clauses;
  }

  /** A unit would be read as a factor, and the dash of a range as a minus sign. */
  private void refuseUnitsAndRanges(List<Token> clause) {
    int number = Tokens.indexOf("=", clause) + 1;
    if (Tokens.at(clause, number).kind() != Kind.NUMBER) {
      return;
    }
    for (Token token : clause.subList(number, clause.size())) {
      String typed = source.excerpt(token.start(), token.end());
      boolean isUnit =
          token.kind() == Kind.NAME
              && !token.isName("e")
              && !token.isName("in")
              && Vocabulary.function(token.value()).isEmpty()
              && typed.matches("\\\\(mathrm|text).*|per|(day|year|month|week|hour)s?|yr");
      if (isUnit
          || (typed.equals("–")
              && Tokens.at(clause, number + 1).equals(token)
              && clause.size() == number + 3)) {
        throw source.error(
            token.start(),
            token.end(),
            isUnit ? "a value cannot have a unit" : "this looks like a range of values",
            isUnit ? "Remove the unit, and give all values in the same units" : "Choose one value");
      }
    }
  }

  private List<Token> withoutWords(List<Token> item) {
    int colon = Tokens.indexOf(":", item);
    int from = 0;
    if (colon > 0
        && colon + 1 < item.size()
        && item.get(colon + 1).kind() != Kind.OPERATOR
        && Tokens.contains("→", item)
        && item.subList(0, colon).stream().allMatch(token -> token.kind() == Kind.NAME)) {
      remarks.warnOfDropping(item.subList(0, colon), "it only names the map");
      from = colon + 1;
    }
    while (from < item.size() && isWord(item, from)) {
      from++;
    }
    boolean endsInAnd = from < item.size() && item.getLast().isName("and") && item.size() > 3;
    return item.subList(from, item.size() - (endsInAnd ? 1 : 0));
  }

  private static boolean isWord(List<Token> item, int index) {
    Token token = item.get(index);
    Token next = Tokens.at(item, index + 1);
    if (token.kind() != Kind.NAME) {
      return index > 0 && token.is(":");
    }
    String word = token.value().toLowerCase(Locale.ROOT);
    if (!OPENING_WORDS.contains(word) && !(index > 0 && FURTHER_WORDS.contains(word))) {
      return false;
    }
    if (next.kind() == Kind.OPEN) {
      int equals = Tokens.indexOf("=", item);
      return !components(item.subList(Math.min(equals + 1, item.size()), item.size())).isEmpty();
    }
    return next.kind() == Kind.NAME
        || next.kind() == Kind.COMMAND
        || next.kind() == Kind.NEWLINE
        || next.is(":");
  }

  /** The word joins two tests, unless an equals sign stands on each side of it. */
  private static List<List<Token>> splitAtAnd(List<Token> item) {
    var clauses = new ArrayList<List<Token>>();
    int start = 0;
    int and = -1;
    int depth = 0;
    boolean hasEquals = false;
    for (int i = 0; i < item.size(); i++) {
      Token token = item.get(i);
      depth += Tokens.nesting(token);
      if (depth == 0 && hasEquals && token.isName("and")) {
        and = i;
      } else if (depth == 0 && token.is("=")) {
        if (and > start) {
          clauses.add(item.subList(start, and));
          start = and + 1;
        }
        hasEquals = true;
      }
    }
    if (start < item.size()) {
      clauses.add(item.subList(start, item.size()));
    }
    return clauses;
  }

  private void addEquations(List<Token> clause, List<List<Token>> equations) {
    boolean maps = !Tokens.contains("=", clause);
    List<List<Token>> sides = Tokens.split(maps ? "→" : "=", clause);
    List<Token> right = sides.getLast();
    boolean chained = sides.size() > 2 && Declarations.isConstant(right);
    if (!(sides.size() == 2 || chained) || right.isEmpty() || sides.getFirst().isEmpty()) {
      equations.add(clause);
      return;
    }
    Token sign = clause.get(sides.getFirst().size()).as(Kind.PUNCTUATION, "=");
    for (List<Token> left : sides.subList(0, sides.size() - 1)) {
      List<List<Token>> names = leftSides(left);
      List<List<Token>> values = names.isEmpty() ? List.of(right) : summedComponents(right);
      if (!names.isEmpty() && names.size() != values.size()) {
        throw source.error(
            left.getFirst().start(),
            right.getLast().end(),
            "the list on the left has "
                + names.size()
                + " entries, and the right side is not a list of as many",
            "Write lists of equal length, as in (a, b) = (1, 2)");
      }
      for (int i = 0; i < values.size(); i++) {
        var equation = new ArrayList<>(names.isEmpty() ? left : names.get(i));
        if (maps && equation.size() == 1) {
          equation.addAll(Tokens.of("_{n+1}", sign));
        }
        equation.add(sign);
        equation.addAll(values.get(i));
        equations.add(equation);
      }
    }
  }

  /**
   * Returns the components of a sum of vectors, or none if the terms are not vectors of one size.
   */
  private static List<List<Token>> summedComponents(List<Token> side) {
    List<List<Token>> terms = Tokens.split("+", side);
    var sums = new ArrayList<List<Token>>();
    for (List<Token> term : terms) {
      List<List<Token>> components = components(term);
      if (components.isEmpty() || (!sums.isEmpty() && components.size() != sums.size())) {
        return List.of();
      }
      for (int i = 0; i < components.size(); i++) {
        if (i == sums.size()) {
          sums.add(new ArrayList<>(components.get(i)));
        } else {
          sums.get(i).addAll(Tokens.between("+(", components.get(i), ")"));
        }
      }
    }
    return sums;
  }

  /** Returns the entries of a list on the left, each with the d/dt that stands before the list. */
  private static List<List<Token>> leftSides(List<Token> left) {
    int open =
        Tokens.at(left, 0).is("\\frac") ? Math.max(0, Tokens.partners(left)[left.size() - 1]) : 0;
    var sides = new ArrayList<List<Token>>();
    for (List<Token> name : components(left.subList(open, left.size()))) {
      sides.add(new ArrayList<>(left.subList(0, open)));
      sides.getLast().addAll(name);
    }
    return sides;
  }

  /** Returns the entries of a list in brackets, or none if this is no such list. */
  private static List<List<Token>> components(List<Token> side) {
    if (!Tokens.isBracketed(side)) {
      return List.of();
    }
    List<List<Token>> parts = Tokens.split(",", side.subList(1, side.size() - 1));
    return parts.size() > 1 && !parts.contains(List.of()) ? parts : List.of();
  }
}
