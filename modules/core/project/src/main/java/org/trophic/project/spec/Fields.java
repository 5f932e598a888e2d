package org.trophic.project.spec;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** A mapping that remembers which keys were asked for, so that the rest can be told apart. */
final class Fields {
  private final SpecValue whole;
  private final Map<String, SpecValue> entries;
  private final Set<String> known = new LinkedHashSet<>();

  Fields(SpecValue whole) {
    this.whole = whole;
    this.entries = whole.entries();
    for (var entry : entries.entrySet()) {
      // In {l: 0,871} or {caption: Prey, predators}, the comma starts a key without a value.
      SpecValue value = entry.getValue();
      if (value.yaml().span().end() == value.key().span().end()) {
        throw value.faultAtKey(
            "\""
                + entry.getKey()
                + "\" has no value\nBetween { and }, put quotes around text that holds a comma,"
                + " and a space after each colon.");
      }
    }
  }

  SpecValue get(String key) {
    known.add(key);
    return whole.get(key);
  }

  Set<String> known() {
    return known;
  }

  /** Returns the keys that nobody asked for. Those that start with x- are the user's own. */
  Map<String, SpecValue> rest() {
    var rest = new LinkedHashMap<>(entries);
    rest.keySet().removeIf(key -> known.contains(key) || key.startsWith("x-"));
    return rest;
  }
}
