package org.trophic.language.syntax;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trophic.api.InputException.Fix;

/**
 * A word of a model that is not declared.
 *
 * @param name its plain spelling
 * @param factors the names that it is made of, if its letters touch; else itself alone
 * @param missing those of the factors that are not declared
 * @param isProduct whether the letters are more likely a product than one name
 * @param rewrites the edits that set its letters apart, on each plain line that holds it
 */
public record UndeclaredWord(
    String name,
    List<String> factors,
    List<String> missing,
    boolean isProduct,
    List<Fix> rewrites) {
  /** More touching letters than this are taken for a word. */
  static final int MOST_FACTORS = 5;

  private static final Pattern DRAW = Pattern.compile("(epsilon|eta|xi|zeta)\\d*_[nt]");

  /** Returns the names to declare for some words: parameters, and draws with their subscripts. */
  public static List<String> toDeclare(List<UndeclaredWord> words) {
    var names = new LinkedHashMap<String, String>();
    for (UndeclaredWord word : words) {
      for (String name : word.isProduct ? word.missing : List.of(word.name)) {
        names.putIfAbsent(word.rewrites.isEmpty() ? Scope.withoutUnderscores(name) : name, name);
      }
    }
    return List.copyOf(new LinkedHashSet<>(names.values()));
  }

  /** Returns the noise that a name such as {@code ε_t} stands for by custom. */
  public static Optional<String> noise(String name) {
    return DRAW.matcher(name).matches()
        ? Optional.of(name.substring(0, name.length() - 2))
        : Optional.empty();
  }

  /** Tells whether a split is worth offering: a short word that holds a declared name. */
  public boolean mayBeProduct() {
    return factors.size() > 1
        && factors.size() <= MOST_FACTORS
        && (rewrites.isEmpty() || missing.size() < factors.size());
  }

  /** Returns this word, read as a product or as one name. */
  public UndeclaredWord asProduct(boolean product) {
    return new UndeclaredWord(name, factors, missing, product, rewrites);
  }
}
