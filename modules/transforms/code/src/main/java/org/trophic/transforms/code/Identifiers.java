package org.trophic.transforms.code;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives each of a model's names an ASCII identifier that is free in a language. */
final class Identifiers {
  /** MATLAB ignores all after 63 characters, and some are kept for telling names apart. */
  private static final int LONGEST = 55;

  private final Set<String> taken;
  private final Map<String, String> chosen = new LinkedHashMap<>();
  private int temporaries;

  Identifiers(List<String> names, Set<String> reserved) {
    taken = new HashSet<>(reserved);
    names.stream()
        .filter(name -> plain(name).equals(name) && taken.add(name))
        .forEach(name -> chosen.put(name, name));
    names.forEach(name -> chosen.computeIfAbsent(name, _ -> free(plain(name))));
  }

  private static String plain(String name) {
    String ascii = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("[^A-Za-z0-9_]", "");
    String word = ascii.matches("[A-Za-z].*") ? ascii : "v" + ascii;
    return word.substring(0, Math.min(LONGEST, word.length()));
  }

  private String free(String stem) {
    String name = stem;
    for (int k = 1; !taken.add(name); k++) {
      name = stem + "_" + (k == 1 ? "" : k);
    }
    return name;
  }

  String of(String name) {
    return Objects.requireNonNull(chosen.get(name));
  }

  /** Returns a new name for a part of an expression. */
  String temporary() {
    return free("term" + ++temporaries);
  }

  /** Returns each change, such as "lambda is lambda_". */
  List<String> changes() {
    return chosen.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(entry.getValue()))
        .map(entry -> entry.getKey() + " is " + entry.getValue())
        .toList();
  }
}
