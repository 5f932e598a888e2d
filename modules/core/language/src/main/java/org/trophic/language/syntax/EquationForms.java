package org.trophic.language.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Entry.Reading;
import org.trophic.language.syntax.LeftSide.Form;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Decides what each equals sign of a model defines. Some forms are equations only in the light of
 * the whole text, because {@code dx = …} and {@code x_t = …} can also name terms.
 */
final class EquationForms {
  private final NamedText source;
  private final TypesetLines typeset;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> onStateLines = new HashSet<>();
  private final Map<String, Integer> mentions = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<List<Token>> leftSides = new ArrayList<>();
  private boolean stepsFromPrevious;

  EquationForms(NamedText source, TypesetLines typeset) {
    this.source = source;
    this.typeset = typeset;
  }

  /** Notes the names in an item of a statement, which starts with a keyword or with none. */
  void note(String keyword, List<Token> item) {
    if (keyword.equals("state")) {
      onStateLines.add(item.getFirst().value());
    } else if (keyword.equals("noise") || keyword.equals("input") || Tokens.at(item, 1).is("=")) {
      declared.add(item.getFirst().value());
    }
    for (Token token : item) {
      if (token.kind() == Kind.NAME) {
        mentions.put(token.value(), mentions.getOrDefault(token.value(), 0) + 1);
      }
    }
  }

  /** Adds an equation or a definition, once all names have been noted. */
  void add(List<Token> item, Purpose purpose, boolean statesValue) {
    int equals = Tokens.indexOf("=", item);
    if (equals == 0 || equals == item.size() || !isBalanced(item.subList(0, equals))) {
      throw LeftSide.unreadable(source, item, "");
    }
    List<Token> left = item.subList(0, equals);
    Entry entry = read(left, item.subList(equals, item.size()), purpose);
    if (statesValue && entry.left().form() == Form.TERM && Declarations.isConstant(entry.right())) {
      entry = entry.withLeft(entry.left().as(Form.VALUE, entry.left().name().value()));
    }
    entries.add(entry);
    leftSides.add(left);
  }

  private static boolean isBalanced(List<Token> tokens) {
    int open = 0;
    for (Token token : tokens) {
      open += Tokens.nesting(token);
    }
    return open == 0;
  }

  private Entry read(List<Token> left, List<Token> right, Purpose purpose) {
    List<Token> unbraced = Differentials.withoutRomanBraces(source, right);
    if (!declared.contains("dt") && hasTimeStep(unbraced)) {
      Optional<LeftSide> differential = PrintedLeftSides.differential(left);
      if (differential.isPresent()) {
        return new Entry(differential.get(), purpose, unbraced, Reading.DIFFERENTIAL);
      }
    }
    try {
      return new Entry(withDot(LeftSide.read(source, left)), purpose, right, Reading.AS_WRITTEN);
    } catch (InputException unreadable) {
      Optional<Entry> printed = PrintedLeftSides.read(left, right, purpose);
      return printed.orElseThrow(
          () -> PrintedLeftSides.lacksFractionBar(left) ? lostBars(left) : unreadable);
    }
  }

  /** On the right side the bars are lost too, and there each quotient would read as a product. */
  private InputException lostBars(List<Token> left) {
    return source.error(
        left.getFirst().start(),
        left.getLast().end(),
        "the bar of this fraction was lost in copying, and so were any on the right",
        "Write dx/dt here, and each fraction on the right as (a)/(b)");
  }

  private boolean hasTimeStep(List<Token> right) {
    for (int i = 0; i < right.size(); i++) {
      Token token = right.get(i);
      boolean spelled =
          token.kind() == Kind.NAME
              && token.value().endsWith("dt")
              && !declared.contains(token.value());
      boolean apart =
          token.isName("d")
              && Tokens.at(right, i + 1).isName("t")
              && (!declared.contains("d")
                  || token.end() - token.start() > 1
                  || typeset.isLatex(token));
      if (spelled || apart) {
        return true;
      }
    }
    return false;
  }

  /** A dotted letter that is used nowhere else is a rate, also if it has a subscript or a time. */
  private LeftSide withDot(LeftSide left) {
    String name = left.name().value();
    boolean timed = left.form() == Form.FUNCTION && left.arguments().equals(List.of("t"));
    if (!typeset.holds(left.name())
        || !(left.form() == Form.TERM || timed)
        || mentions.getOrDefault(name, 0) > 1) {
      return left;
    }
    String parts = Normalizer.normalize(name, Normalizer.Form.NFD);
    String stem = parts.replace("\u0307", "");
    return stem.length() < parts.length() && !declared.contains(stem)
        ? new LeftSide(Form.RATE, left.name().as(Kind.NAME, stem), "", List.of())
        : left;
  }

  /** Returns what has been added, with each state under one name. */
  List<Entry> entries() {
    if (!hasEquation()) {
      readPresentValues();
    }
    var states = new HashSet<String>();
    for (Entry entry : entries) {
      states.add(entry.isEquation() ? entry.left().name().value() : "");
    }
    var spellings = new HashMap<String, String>();
    for (String name : onStateLines) {
      if (!states.contains(name)) {
        spellings.put(Scope.withoutUnderscores(name), name);
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      LeftSide left = entries.get(i).left();
      if (entries.get(i).isEquation() && !onStateLines.contains(left.name().value())) {
        entries.set(i, entries.get(i).withLeft(left.as(left.form(), stateName(left, spellings))));
      }
    }
    return entries;
  }

  private boolean hasEquation() {
    for (Entry entry : entries) {
      if (entry.isEquation()) {
        return true;
      }
    }
    return false;
  }

  /**
   * A state line decides between {@code x_1} and {@code x1}. Word processors write {@code x_(n+1)}.
   */
  private String stateName(LeftSide left, Map<String, String> spellings) {
    String name = left.name().value();
    String listed = spellings.get(Scope.withoutUnderscores(name));
    if (listed != null && (typeset.holds(left.name()) || name.endsWith("_"))) {
      return listed;
    }
    String present = name + left.clock();
    boolean subscripted =
        name.endsWith("_")
            && !left.clock().isEmpty()
            && mentions.keySet().stream()
                .anyMatch(word -> word.endsWith(present) && !declared.contains(word));
    return subscripted ? name.substring(0, name.length() - 1) : name;
  }

  /** With no other equation, {@code x_t =} is one if the text also holds an earlier {@code x}. */
  private void readPresentValues() {
    var earlier = new HashSet<String>();
    for (Entry entry : entries) {
      List<Token> right = entry.right();
      for (int i = 0; i < right.size(); i++) {
        Token next = Tokens.at(right, i + 1);
        String name =
            right.get(i).kind() == Kind.NAME ? Scope.withoutUnderscores(right.get(i).value()) : "";
        if (next.kind() == Kind.OPEN && Tokens.at(right, i + 3).is("-")) {
          addEndings(name + Tokens.at(right, i + 2).value(), earlier);
        } else if (next.is("-") && next.start() == right.get(i).end() && typeset.holds(next)) {
          addEndings(name, earlier);
        }
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      Optional<LeftSide> present = PrintedLeftSides.presentValue(leftSides.get(i));
      if (present.isPresent() && entries.get(i).purpose() == Purpose.TERM) {
        String name = present.get().name().value();
        if (earlier.contains(Scope.withoutUnderscores(name + present.get().clock()))
            || (onStateLines.contains(name) && !earlier.isEmpty())) {
          entries.set(i, entries.get(i).withLeft(present.get()));
          stepsFromPrevious = true;
        }
      }
    }
  }

  /** A state's name may end a word of touching letters. */
  private static void addEndings(String word, Set<String> endings) {
    for (int from = Math.max(0, word.length() - TouchingLetters.LONGEST);
        from < word.length();
        from++) {
      endings.add(word.substring(from));
    }
  }

  /** Tells whether a name, or a word that may hold it, occurs more than once. */
  boolean isUsed(String name) {
    String key = Scope.withoutUnderscores(name);
    return mentions.entrySet().stream()
            .filter(word -> Scope.withoutUnderscores(word.getKey()).contains(key))
            .mapToInt(Map.Entry::getValue)
            .sum()
        > 1;
  }

  /** Tells whether the equations give the present values from the previous ones. */
  boolean stepsFromPrevious() {
    return stepsFromPrevious;
  }
}
