package org.trophic.workbench.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.syntax.Lexer;
import org.trophic.language.syntax.SpaceOperator;
import org.trophic.language.syntax.Token;
import org.trophic.language.syntax.Vocabulary;

/**
 * A word that could complete the one before the caret.
 *
 * @param inserted what takes the place of the part that is typed
 * @param meaning a few words for the list
 */
record Proposal(String inserted, String shown, String meaning) {
  private static final Map<String, String> LINES =
      Map.ofEntries(
          Map.entry("title", "the model's name"),
          Map.entry("about", "what the model is about"),
          Map.entry("cite", "its source"),
          Map.entry("param", "a = 1 in [0, 2] \"label\""),
          Map.entry("state", "x = 0.1 in [0, 1] \"label\""),
          Map.entry("noise", "independent normal draws"),
          Map.entry("output", "catch = h*x"),
          Map.entry("condition", "stable = r < 2"),
          Map.entry("when", "x > 0.8: x = x/2"),
          Map.entry("rate", "b*N: N = N + 1"),
          Map.entry("every", "T: x = x + s"),
          Map.entry("space", "x in [0, L], y in [0, 8]"),
          Map.entry("boundary", "periodic, or u = 0"));

  /** Returns where the word that ends at the caret starts. The 2 of 2x is not part of it. */
  static int wordStart(String text, int caret) {
    int start = caret;
    while (start > 0
        && (Character.isLetterOrDigit(text.charAt(start - 1)) || text.charAt(start - 1) == '_')) {
      start--;
    }
    while (start < caret && !Character.isLetter(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** Returns the proposals, the model's own names first. The text need not be a model. */
  static List<Proposal> at(String text, int caret, Optional<Model> lastGood, boolean keywords) {
    int start = wordStart(text, caret);
    var all = new ArrayList<Proposal>();
    if (keywords && text.substring(text.lastIndexOf('\n', start - 1) + 1, start).isBlank()) {
      Vocabulary.KEYWORDS.forEach(
          k -> all.add(new Proposal(k + " ", k, LINES.getOrDefault(k, ""))));
    }
    lastGood.ifPresent(model -> addNames(model, all));
    for (Vocabulary.Function function : Vocabulary.FUNCTIONS) {
      String opened = function.name() + "(";
      all.add(new Proposal(opened, opened + function.arguments() + ")", function.meaning()));
    }
    if (text.lines().anyMatch(line -> line.stripLeading().startsWith("space "))) {
      for (SpaceOperator operator : SpaceOperator.values()) {
        all.add(new Proposal(operator.word() + "(", operator.example(), operator.meaning()));
      }
    }
    all.add(name("pi", "3.14159…"));
    Token.Kind last = Token.Kind.NEWLINE;
    for (Token token : Lexer.tokens(text)) {
      boolean atCaret = token.start() < caret && caret <= token.end();
      if (atCaret
          && List.of(Token.Kind.COMMENT, Token.Kind.TEXT, Token.Kind.LABEL)
              .contains(token.kind())) {
        return List.of();
      }
      // While the text is broken, names that were declared since are not yet in the model.
      boolean declared = last == Token.Kind.KEYWORD || last == Token.Kind.PUNCTUATION;
      if (token.kind() == Token.Kind.NAME
          && declared
          && !atCaret
          && Vocabulary.function(token.value()).isEmpty()) {
        all.add(name(token.value(), ""));
      }
      last = token.kind() == Token.Kind.SPACE ? last : token.kind();
    }
    var matching = new LinkedHashMap<String, Proposal>();
    all.stream()
        .filter(proposal -> proposal.inserted().startsWith(text.substring(start, caret)))
        .forEach(proposal -> matching.putIfAbsent(proposal.inserted(), proposal));
    return List.copyOf(matching.values());
  }

  private static void addNames(Model model, List<Proposal> all) {
    model.states().stream().filter(s -> !s.isLag()).forEach(s -> all.add(variable(s, "state")));
    model.parameters().forEach(parameter -> all.add(variable(parameter, "parameter")));
    model.terms().forEach(term -> all.add(name(term.name(), "term")));
    model.noises().forEach(noise -> all.add(name(noise, "noise")));
  }

  private static Proposal variable(Variable variable, String kind) {
    return name(
        variable.name(), variable.label().isEmpty() ? kind : kind + ": " + variable.label());
  }

  private static Proposal name(String name, String meaning) {
    return new Proposal(name, name, meaning);
  }
}
