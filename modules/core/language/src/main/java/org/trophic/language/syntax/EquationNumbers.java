package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** Drops the number in brackets that stands before or after an equation on a typeset line. */
final class EquationNumbers {
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\( ?(?:[A-Z]\\.)?\\d{1,3}(?:\\.\\d{1,3}){0,2}[a-z]?['′]? ?(?:\\\\right)?\\)");

  private final NamedText source;
  private final TypesetLines typeset;
  private final Remarks remarks;
  private final Set<String> functions = new HashSet<>();

  EquationNumbers(NamedText source, TypesetLines typeset, Remarks remarks) {
    this.source = source;
    this.typeset = typeset;
    this.remarks = remarks;
  }

  /** Returns all the tokens of a text, without its equation numbers. */
  List<Token> dropped(List<Token> tokens) {
    noteFunctions(tokens.stream().filter(token -> !Tokens.isLayout(token)).toList());
    Matcher number = NUMBER.matcher(source.text());
    var kept = new ArrayList<Token>();
    int before = -1;
    int depth = 0;
    boolean listing = false;
    boolean lineIsEmpty = true;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.is("(")
          && depth == 0
          && !listing
          && number.region(token.start(), source.text().length()).lookingAt()) {
        int after = i;
        while (after < tokens.size() && tokens.get(after).start() < number.end()) {
          after++;
        }
        if (lineIsEmpty ? leads(tokens, before, after) : trails(tokens, before, i, after)) {
          i = after - 1;
          continue;
        }
      }
      kept.add(token);
      if (token.kind() == Kind.NEWLINE) {
        lineIsEmpty = true;
        listing = false;
      } else if (!Tokens.isLayout(token) && !token.is("&")) {
        before = i;
        lineIsEmpty = false;
        depth = Math.max(0, depth + Tokens.nesting(token));
        listing |= token.kind() == Kind.KEYWORD && !token.is("output");
      }
    }
    return kept;
  }

  private void noteFunctions(List<Token> tokens) {
    int[] partners = Tokens.partners(tokens);
    for (int i = 1; i < tokens.size(); i++) {
      Token argument = Tokens.at(tokens, i + 1);
      if (partners[i] == i + 2
          && Tokens.at(tokens, i + 3).is("=")
          && argument.kind() == Kind.NAME
          && !argument.isName("t")
          && !argument.isName("n")) {
        functions.add(tokens.get(i - 1).value());
      }
    }
  }

  /** A number that starts a line is no factor, unless it continues the line above. */
  private boolean leads(List<Token> tokens, int before, int after) {
    Token previous = Tokens.at(tokens, before);
    int next = nextSignificant(tokens, after);
    Token following = Tokens.at(tokens, next);
    boolean continues = previous.kind() == Kind.OPERATOR || previous.is("=");
    boolean setOff = next > after || following.kind() == Kind.NEWLINE;
    return !continues
        && setOff
        && following.kind() != Kind.OPERATOR
        && !following.is("=")
        && (typeset.holds(tokens.get(after - 1)) || following.kind() == Kind.NEWLINE);
  }

  private boolean trails(List<Token> tokens, int before, int open, int after) {
    int next = nextSignificant(tokens, after);
    if (Tokens.at(tokens, next).is(".") || Tokens.at(tokens, next).is(",")) {
      next = nextSignificant(tokens, next + 1);
    }
    Token last = tokens.get(before);
    boolean punctuated =
        last.is(",")
            || last.is(".")
            || last.is(";")
            || (last.kind() == Kind.NUMBER && last.value().endsWith(".") && before + 1 < open);
    if (Tokens.at(tokens, next).kind() != Kind.NEWLINE || !(punctuated || isComplete(last))) {
      return false;
    }
    Token bracket = tokens.get(open);
    boolean setOff =
        punctuated
            || tokens.subList(before + 1, open).stream()
                .anyMatch(gap ->
                    DisplayLayout.isWideGap(source.text(), gap) || isHardSpace(gap, open - before));
    String typed = source.excerpt(bracket.start(), tokens.get(after - 1).end());
    if (setOff && typeset.holds(bracket)) {
      if (!punctuated || last.kind() == Kind.NUMBER) {
        remarks.warn(
            "equation-number",
            bracket,
            typed
                + " is read as the number of the equation, and left out. For a factor, write *"
                + typed);
      }
      return true;
    }
    if (before + 1 < open && (setOff || typeset.holds(bracket)) && Tokens.endsOperand(last)) {
      remarks.warn(
          "equation-number",
          bracket,
          typed + " is read as a factor. If it is the number of the equation, remove it");
    }
    return false;
  }

  /** Two or more of LaTeX's explicit spaces are as wide as two typed ones. */
  private boolean isHardSpace(Token gap, int distance) {
    String text = source.text();
    return distance > 2
        && (gap.is("~")
            || text.startsWith("\\ ", gap.start())
            || text.startsWith("\\;", gap.start()));
  }

  private boolean isComplete(Token last) {
    return Tokens.endsOperand(last)
        && !(last.kind() == Kind.NAME
            && (functions.contains(last.value()) || Vocabulary.function(last.value()).isPresent()));
  }

  private static int nextSignificant(List<Token> tokens, int from) {
    int next = from;
    while (Tokens.isLayout(Tokens.at(tokens, next)) || Tokens.at(tokens, next).is("&")) {
      next++;
    }
    return next;
  }
}
