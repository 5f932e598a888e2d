package org.trophic.cli;

import java.util.Collection;
import org.trophic.text.Suggestions;

/** Suggestions for mistyped words. */
final class Hints {
  private Hints() {}

  /** Returns a sentence with a space before it, or the empty text if nothing known is near. */
  static String didYouMean(String typed, Collection<String> known, String prefix) {
    return Suggestions.nearest(typed, known)
        .or(() ->
            known.stream().filter(word -> typed.length() > 1 && word.startsWith(typed)).findFirst())
        .map(word -> " Did you mean " + prefix + word + "?")
        .orElse("");
  }
}
