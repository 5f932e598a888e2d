package org.trophic.views.canvas;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets names as a paper would: {@code lambda1} as an italic λ with a subscript 1. */
public final class Symbols {
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " sigma tau upsilon phi chi psi omega eps Gamma Delta Theta Lambda Xi Pi Sigma"
                  + " Phi Psi Omega")
              .split(" "));
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξοπρστυφχψωεΓΔΘΛΞΠΣΦΨΩ";

  /** A name that is not part of a number, a contraction or an abbreviation. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\p{L}\\d_'’.])(\\p{L}++)(?:_(\\w*[^\\W_])|(\\d++))?_*+(?![\\p{L}\\d]|['’.]\\p{L})");

  private static final Pattern ARTICLE = Pattern.compile("[aAI] \\p{L}");

  /**
   * As in Markdown, a formula has no space inside its dollars and no digit after, so prices are
   * none.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(?<!\\\\)\\$([^$\\s][^$]*+)(?<![\\s\\\\])\\$(?!\\d)");

  private Symbols() {}

  /** Typesets the name of an axis, in which every name may have a subscript. */
  public static TypesetText symbol(String name) {
    return typeset(name, true);
  }

  /**
   * Typesets the single letters and the Greek names in a phrase, and the mathematics between its
   * dollar signs, and leaves its words alone.
   */
  public static TypesetText phrase(String phrase) {
    if (phrase.indexOf('$') < 0) {
      return typeset(phrase, false);
    }
    String source = phrase.substring(0, Math.min(phrase.length(), 300));
    TypesetText text = TypesetText.EMPTY;
    int done = 0;
    for (Matcher formula = FORMULA.matcher(source); formula.find(); done = formula.end()) {
      text =
          text.then(words(source.substring(done, formula.start())))
              .then(InlineMath.typeset(formula.group(1)));
    }
    return text.then(words(source.substring(done)));
  }

  /** Whoever marks the mathematics in a text means the rest to be words. */
  private static TypesetText words(String text) {
    return TypesetText.plain(text.replace("\\$", "$"));
  }

  private static TypesetText typeset(String whole, boolean allNames) {
    String source = whole.substring(0, Math.min(whole.length(), 300));
    TypesetText text = TypesetText.EMPTY;
    int done = 0;
    Matcher name = NAME.matcher(source);
    while (name.find()) {
      String base = letter(name.group(1));
      boolean single =
          base.length() == 1
              && base.charAt(0) < 0x500
              && !ARTICLE.matcher(source).region(name.start(), source.length()).lookingAt();
      String index = name.group(2) != null ? name.group(2) : name.group(3);
      if (single || (allNames && index != null)) {
        text = text.then(between(source.substring(done, name.start()), allNames));
        text = text.then(single ? TypesetText.italic(base) : TypesetText.plain(base));
        text = index == null ? text : text.then(TypesetText.subscript(subscript(index)));
        done = name.end();
      }
    }
    return text.then(between(source.substring(done), allNames));
  }

  /** A matrix's entry has a comma between its row and its column. */
  private static String subscript(String index) {
    return index.matches("\\d+(_\\d+)+") ? index.replace('_', ',') : letter(index);
  }

  private static String between(String text, boolean isFormula) {
    return isFormula ? text.replace('-', '−') : text.replaceAll("(?<=[ (=])-(?=[\\d.])", "−");
  }

  static String letter(String name) {
    int place = GREEK_NAMES.indexOf(name);
    return place < 0 ? name : GREEK_LETTERS.substring(place, place + 1);
  }
}
