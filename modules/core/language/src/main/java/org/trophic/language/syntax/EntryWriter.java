package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/**
 * Writes indexed tokens out for given values of their indices. {@code x[i + 1]} becomes a name such
 * as {@code x_2}, and a sum becomes its terms. Each new token keeps the place of what it stands
 * for, so errors point into the text as it was typed.
 */
final class EntryWriter {
  private static final int MOST_TOKENS = 1_500_000;

  private final NamedText source;
  private final Indices indices;

  /** The names that stand on left sides, once those are written out. */
  private final Set<String> declared = new HashSet<>();

  /** For each name that is declared with subscripts, its first and its last entry. */
  private final Map<String, int[][]> families = new HashMap<>();

  private int written;

  EntryWriter(NamedText source, Indices indices) {
    this.source = source;
    this.indices = indices;
  }

  /**
   * Returns the indices that tokens use outside the sums over them, in the order of their first
   * use.
   */
  List<String> freeIndices(List<Token> tokens) {
    int[] partners = Tokens.partners(tokens);
    var free = new LinkedHashSet<String>();
    var summedUntil = new HashMap<String, Integer>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (startsSum(tokens, at)) {
        summedUntil.merge(tokens.get(at + 2).value(), partners[at + 1], Math::max);
      } else if (indices.isIndex(token) && at > summedUntil.getOrDefault(token.value(), -1)) {
        free.add(token.value());
      }
    }
    return List.copyOf(free);
  }

  /** Writes out a left side, and notes the names that it declares. */
  List<Token> leftSide(List<Token> tokens, Map<String, Integer> values) {
    int[] partners = Tokens.partners(tokens);
    var plain = new ArrayList<Token>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (opensSubscripts(tokens, at)
          && tokens.subList(at + 1, partners[at + 1]).stream().allMatch(indices::isFixed)) {
        List<Token> whole = tokens.subList(at, partners[at + 1] + 1);
        int[] entry = subscripts(whole, values);
        if (!Arrays.stream(entry).allMatch(indices::reaches)) {
          throw error(
              whole,
              typed(token, entry) + " is off the end: no index goes so far",
              "Widen the index's range, or use a second index with a shorter one");
        }
        noteEntry(token.value(), entry);
        if (token.value().startsWith("d") && isRate(tokens)) {
          noteEntry(token.value().substring(1), entry);
        }
        plain.add(named(whole, entry));
        at = partners[at + 1];
      } else if (indices.isIndex(token)) {
        throw error(
            List.of(token),
            NamedText.quote(token.value()) + " is already an index",
            "Give one of the two another name");
      } else {
        declared.add(token.value());
        declared.add(
            token.value().startsWith("d") && isRate(tokens) ? token.value().substring(1) : "");
        plain.add(token);
      }
    }
    return plain;
  }

  /** In {@code dx[i]/dt} the name is joined to the d. */
  private static boolean isRate(List<Token> left) {
    return left.stream().anyMatch(token -> token.isName("dt") || token.isName("t"));
  }

  private void noteEntry(String family, int[] entry) {
    declared.add(name(family, entry));
    int[][] ends = families.computeIfAbsent(family, _ -> new int[][] {entry, entry});
    ends[0] = Arrays.compare(entry, ends[0]) < 0 ? entry : ends[0];
    ends[1] = Arrays.compare(entry, ends[1]) > 0 ? entry : ends[1];
  }

  /** Writes out any other tokens, once all left sides are known. */
  List<Token> expression(List<Token> tokens, Map<String, Integer> values) {
    var plain = new ArrayList<Token>();
    write(tokens, new HashMap<>(values), plain, 0);
    return plain;
  }

  private void write(
      List<Token> tokens, Map<String, Integer> values, List<Token> plain, int depth) {
    if (depth > InputLimits.NESTING) {
      throw error(
          tokens,
          "the expression is nested deeper than the limit of " + InputLimits.NESTING,
          "Give the inner parts names, on lines of their own");
    }
    int[] partners = Tokens.partners(tokens);
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      spend(token);
      boolean applied = token.kind() == Kind.NAME && Tokens.at(tokens, at + 1).kind() == Kind.OPEN;
      List<Token> whole = tokens.subList(at, applied ? partners[at + 1] + 1 : at + 1);
      Optional<List<Token>> branch =
          applied && token.isName("if") ? chosenBranch(whole, values) : Optional.empty();
      if (startsSum(tokens, at)) {
        writeSum(whole, values, plain, depth);
      } else if (branch.isPresent()) {
        plain.add(token.as(Kind.OPEN, "("));
        write(branch.get(), values, plain, depth + 1);
        plain.add(whole.getLast().as(Kind.CLOSE, ")"));
      } else if (opensSubscripts(tokens, at) && isEntry(whole)) {
        plain.add(entry(whole, values));
      } else {
        writeSingle(tokens, at, values, plain);
        continue;
      }
      at += whole.size() - 1;
    }
  }

  private void writeSingle(
      List<Token> tokens, int at, Map<String, Integer> values, List<Token> plain) {
    Token token = tokens.get(at);
    if (indices.isIndex(token)) {
      Token number = token.as(Kind.NUMBER, String.valueOf(indices.valueOf(token, values)));
      // A bare number may be the lag of a map. It cannot follow a factor, or touch a comma.
      boolean bare =
          Tokens.at(tokens, at - 1).is("-") && Tokens.at(tokens, at + 1).kind() == Kind.CLOSE;
      plain.addAll(
          bare
              ? List.of(number)
              : List.of(token.as(Kind.OPEN, "("), number, token.as(Kind.CLOSE, ")")));
    } else if (token.kind() == Kind.NAME
        && families.containsKey(token.value())
        && !declared.contains(token.value())) {
      throw error(
          List.of(token), NamedText.quote(token.value()) + " needs a subscript", extent(token));
    } else {
      plain.add(token);
    }
  }

  private void spend(Token token) {
    if (++written > MOST_TOKENS) {
      throw error(
          List.of(token),
          "with its indices written out, the model has more than the limit of "
              + MOST_TOKENS
              + " signs and names",
          "Use shorter ranges, or give an inner sum a name");
    }
  }

  boolean isSpent() {
    return written > MOST_TOKENS;
  }

  private boolean startsSum(List<Token> tokens, int at) {
    return (tokens.get(at).isName("sum") || tokens.get(at).isName("prod"))
        && Tokens.at(tokens, at + 1).is("(")
        && indices.isIndex(Tokens.at(tokens, at + 2))
        && Tokens.at(tokens, at + 3).is(",");
  }

  private void writeSum(
      List<Token> whole, Map<String, Integer> values, List<Token> plain, int depth) {
    Token word = whole.getFirst();
    Token close = whole.getLast();
    String index = whole.get(2).value();
    if (values.containsKey(index)) {
      throw error(
          whole.subList(2, 3),
          "the index " + index + " is already in use here",
          "Sum over another one: index " + index + ", k in ...");
    }
    Indices.Range range = indices.rangeOf(index);
    plain.add(word.as(Kind.OPEN, "("));
    for (int value = range.first(); value <= range.last(); value++) {
      if (value > range.first()) {
        plain.add(word.as(Kind.OPERATOR, word.isName("sum") ? "+" : "*"));
      }
      values.put(index, value);
      spend(word);
      plain.add(whole.get(1));
      write(whole.subList(4, whole.size() - 1), values, plain, depth + 1);
      plain.add(close);
    }
    values.remove(index);
    plain.add(close);
  }

  /** A test on indices is decided here, so that the other branch may name an entry off the end. */
  private Optional<List<Token>> chosenBranch(List<Token> whole, Map<String, Integer> values) {
    List<List<Token>> parts = Tokens.split(",", whole.subList(2, whole.size() - 1));
    List<Token> test = parts.getFirst();
    boolean decided =
        parts.size() == 3
            && !declared.contains("if")
            && parts.stream().noneMatch(List::isEmpty)
            && test.stream().anyMatch(indices::isIndex)
            && test.stream()
                .allMatch(token -> indices.isFixed(token) && !families.containsKey(token.value()));
    return decided
        ? Optional.of(parts.get(indices.value(test, values) != 0 ? 1 : 2))
        : Optional.empty();
  }

  private boolean opensSubscripts(List<Token> tokens, int at) {
    return tokens.get(at).kind() == Kind.NAME
        && !indices.isIndex(tokens.get(at))
        && Tokens.at(tokens, at + 1).is("[")
        && !Tokens.at(tokens, at + 2).is("]");
  }

  /** After a name with no entries, square brackets may hold a factor, a time or an argument. */
  private boolean isEntry(List<Token> whole) {
    Token name = whole.getFirst();
    List<Token> inner = whole.subList(2, whole.size() - 1);
    boolean fixed = inner.stream().allMatch(indices::isFixed);
    if (families.containsKey(name.value())) {
      if (!fixed && !declared.contains(name.value())) {
        throw error(
            whole, "a subscript may use only indices, numbers and named constants", extent(name));
      }
      return fixed;
    }
    return fixed
        && Vocabulary.function(name.value()).isEmpty()
        && name.end() == whole.get(1).start()
        && (inner.stream().anyMatch(indices::isIndex)
            || (inner.size() == 1
                && declared.contains(name.value() + "_" + inner.getFirst().value())));
  }

  private Token entry(List<Token> whole, Map<String, Integer> values) {
    Token name = whole.getFirst();
    int[] entry = subscripts(whole, values);
    Token named = named(whole, entry);
    if (declared.contains(named.value())) {
      return named;
    }
    int[][] ends = families.get(name.value());
    if (ends == null) {
      String typed = source.excerpt(named.start(), named.end());
      throw error(
          whole,
          NamedText.quote(typed) + " is not declared",
          declared.contains(name.value())
              ? name.value()
                  + " has no subscript where it is declared. Write it alone, or declare "
                  + typed
              : "Add a line such as: param " + typed + " = 1");
    }
    if (ends[0].length != entry.length) {
      throw error(
          whole,
          name.value()
              + " takes "
              + ends[0].length
              + (ends[0].length == 1 ? " subscript" : " subscripts"),
          extent(name));
    }
    throw error(
        whole,
        typed(name, entry) + " is off the end",
        extent(name)
            + ". Give the ends their own equations, test the index with if(...), or add ring to its line");
  }

  private int[] subscripts(List<Token> whole, Map<String, Integer> values) {
    List<List<Token>> parts = Tokens.split(",", whole.subList(2, whole.size() - 1));
    if (parts.stream().anyMatch(List::isEmpty)) {
      throw error(whole, "a subscript is missing here", "Write, for example: A[i, j]");
    }
    return parts.stream().mapToInt(part -> indices.subscript(part, values)).toArray();
  }

  private String extent(Token family) {
    int[][] ends = Objects.requireNonNull(families.get(family.value()));
    return "The entries run from " + typed(family, ends[0]) + " to " + typed(family, ends[1]);
  }

  private static String typed(Token family, int[] entry) {
    return family.value() + Arrays.toString(entry);
  }

  private static String name(String family, int[] entry) {
    var name = new StringBuilder(family);
    for (int subscript : entry) {
      name.append('_').append(subscript);
    }
    return name.toString();
  }

  private static Token named(List<Token> whole, int[] entry) {
    return new Token(
        Kind.NAME,
        whole.getFirst().start(),
        whole.getLast().end(),
        name(whole.getFirst().value(), entry));
  }

  private InputException error(List<Token> tokens, String cause, String fix) {
    return source.error(tokens.getFirst().start(), tokens.getLast().end(), cause, fix);
  }
}
