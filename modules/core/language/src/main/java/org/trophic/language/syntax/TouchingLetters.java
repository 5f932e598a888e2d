package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.CanonicalNames;
import org.trophic.text.NamedText;

/** Finds the ways in which a word, such as {@code aP_n} or {@code βSI}, is a product of names. */
final class TouchingLetters {
  /** A longer word is taken for one name. */
  static final int LONGEST = 64;

  private final NamedText source;
  private final Scope scope;
  private final List<String> locals;
  private final Token word;
  private final Token next;
  private final List<Integer> cuts = new ArrayList<>();
  private final String addedSubscript;

  /**
   * Prepares to split a word.
   *
   * @param next the token after it, which tells whether it can end in a function
   */
  TouchingLetters(NamedText source, Scope scope, List<String> locals, Token word, Token next) {
    this.source = source;
    this.scope = scope;
    this.locals = locals;
    this.word = word;
    this.next = next;
    String typed = nameAt(source, word.start(), word.end());
    boolean whole =
        typed.isEmpty() || !word.value().startsWith(typed) || word.end() - word.start() > LONGEST;
    addedSubscript = whole ? "" : word.value().substring(typed.length());
    cuts.add(word.start());
    if (!whole && !isProse()) {
      findCuts();
    }
    cuts.add(word.end());
  }

  /** Tells whether a name is spelled by its own characters alone. */
  static boolean isAsTyped(NamedText source, Token word) {
    return nameAt(source, word.start(), word.end()).equals(word.value());
  }

  private static String nameAt(NamedText source, int start, int end) {
    List<Token> tokens = Lexer.tokensWithin(source.text(), start, end);
    return tokens.size() == 1 && tokens.getFirst().kind() == Kind.NAME
        ? tokens.getFirst().value()
        : "";
  }

  private boolean isProse() {
    String before = source.text().substring(Math.max(0, word.start() - LONGEST), word.start());
    return Math.max(before.lastIndexOf("\\text"), before.lastIndexOf("\\mbox"))
            > before.lastIndexOf('}')
        && !before.contains("\\textstyle");
  }

  /** A factor starts at a letter that is not a subscript or part of a command. */
  private void findCuts() {
    String text = source.text();
    int braces = 0;
    boolean inCommand = false;
    for (int i = word.start(); i < word.end(); i++) {
      char c = text.charAt(i);
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      boolean letter = Characters.isLetter(text.codePointAt(i));
      inCommand = c == '\\' || (inCommand && letter);
      if (i > word.start() && letter && !inCommand && braces == 0 && text.charAt(i - 1) != '_') {
        cuts.add(i);
      }
    }
  }

  private Token piece(int from, int to) {
    if (from == 0 && to == cuts.size() - 1) {
      return word;
    }
    String name = nameAt(source, cuts.get(from), cuts.get(to));
    return new Token(
        Kind.NAME,
        cuts.get(from),
        cuts.get(to),
        to == cuts.size() - 1 ? name + addedSubscript : name);
  }

  /**
   * Returns up to two ways to read the word as known names. Time is a factor only if nothing else
   * fits.
   */
  List<List<Token>> readings() {
    List<List<List<Token>>> upTo = new ArrayList<>(List.of(List.of(List.of())));
    int last = cuts.size() - 1;
    for (int to = 1; to <= last; to++) {
      var ways = new ArrayList<List<Token>>();
      for (int from = 0; from < to; from++) {
        Optional<Token> known =
            upTo.get(from).isEmpty() ? Optional.empty() : known(piece(from, to), to == last);
        for (List<Token> before : upTo.get(from)) {
          if (known.isPresent() && ways.size() < 2) {
            ways.add(joined(before, known.get()));
          }
        }
      }
      upTo.add(ways);
    }
    if (upTo.getLast().isEmpty() && last > 1 && isTime(piece(last - 1, last))) {
      return upTo.get(last - 1).stream()
          .filter(
              before -> !scope.changes(before.getLast().value()) && !before.getLast().isName("d"))
          .map(before -> joined(before, piece(last - 1, last)))
          .toList();
    }
    return upTo.getLast();
  }

  /** Returns the split with the fewest undeclared letters, each with its subscript. */
  List<Token> proposal() {
    int last = cuts.size() - 1;
    List<List<Token>> best = new ArrayList<>(List.of(List.of()));
    var unknowns = new int[last + 1];
    for (int to = 1; to <= last; to++) {
      unknowns[to] = Integer.MAX_VALUE;
      best.add(List.of());
      for (int from = 0; from < to; from++) {
        Token piece = piece(from, to);
        Optional<Token> known = known(piece, to == last);
        boolean isLetter = to == from + 1 || CanonicalNames.greekLetter(piece.value()).isPresent();
        boolean free = known.isPresent() || (to == last && from > 0 && isTime(piece));
        int count = unknowns[from] + (free ? 0 : 1);
        if ((free || isLetter) && count < unknowns[to]) {
          unknowns[to] = count;
          best.set(to, joined(best.get(from), known.orElse(piece)));
        }
      }
    }
    return best.getLast();
  }

  private boolean isTime(Token piece) {
    return piece.isName("t") && !scope.declares("t") && scope.kind() != null;
  }

  private static List<Token> joined(List<Token> before, Token factor) {
    var factors = new ArrayList<>(before);
    factors.add(factor);
    return factors;
  }

  private Optional<Token> known(Token piece, boolean isLast) {
    String name = piece.value();
    boolean called = isLast && next.kind() == Kind.OPEN && !next.is("_{");
    boolean builtIn =
        (called && Vocabulary.function(name).isPresent())
            || (isLast && name.equals("e") && next.is("^"))
            || (name.equals("pi") && source.text().charAt(piece.start()) > 127);
    if (locals.contains(name) || (builtIn && !scope.declares(name))) {
      return Optional.of(piece);
    }
    return scope
        .spelling(name)
        .filter(found -> called || scope.role(found) != Role.FUNCTION)
        .or(() -> TimeIndices.atPresentTime(scope, name))
        .map(found -> piece.as(Kind.NAME, found));
  }
}
