package org.trophic.project.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.trophic.api.InputException;
import org.trophic.text.Suggestions;

/** What is gathered while a project file is read: names, references to them, and errors. */
final class ReadingState {
  private static final int MOST_MESSAGES = 100;
  private static final int MOST_ENTRIES = 2000;
  private static final int MOST_NAMES_SHOWN = 12;

  final List<Reference> references = new ArrayList<>();
  final List<InputException> problems = new ArrayList<>();
  final List<InputException> warnings = new ArrayList<>();
  private final Map<Item.Kind, Set<String>> names = new EnumMap<>(Item.Kind.class);

  Set<String> names(Item.Kind kind) {
    return names.computeIfAbsent(kind, _ -> new LinkedHashSet<>());
  }

  /** Reads each entry of a section. One that has an error is recorded and left out. */
  <T> Map<String, T> section(
      Item.Kind kind, Map<String, SpecValue> entries, BiFunction<Item, SpecValue, T> reader) {
    var read = new LinkedHashMap<String, T>();
    int count = 0;
    for (var entry : entries.entrySet()) {
      if (++count > MOST_ENTRIES) {
        throw entry.getValue().faultAtKey("a section holds at most " + MOST_ENTRIES + " entries");
      }
      try {
        if (!ItemNames.isName(entry.getKey())) {
          throw entry.getValue().faultAtKey(ItemNames.RULE);
        }
        read.put(entry.getKey(), reader.apply(kind.named(entry.getKey()), entry.getValue()));
      } catch (InputException problem) {
        problem(problem);
      }
    }
    return Collections.unmodifiableMap(read);
  }

  void problem(InputException problem) {
    if (problems.size() < MOST_MESSAGES) {
      problems.add(problem);
    }
  }

  /** Reads the name of an item of the first kind that has it. An absent value names nothing. */
  Item reference(Item from, SpecValue value, Item.Kind... kinds) {
    String name = value.text();
    var candidates = new ArrayList<String>();
    for (Item.Kind kind : kinds) {
      if (names(kind).contains(name)) {
        references.add(new Reference(from, kind.named(name), value.path()));
        return kind.named(name);
      }
      candidates.addAll(name.isEmpty() ? List.of() : names(kind));
    }
    if (name.isEmpty()) {
      return kinds[0].named("");
    }
    String fix = suggestion(name, candidates);
    if (fix.isEmpty() && kinds[0] == Item.Kind.MODEL) {
      fix = "\nA project holds its own copy of each model, as models/" + name + ".model.";
    }
    if (!candidates.isEmpty() && candidates.size() <= MOST_NAMES_SHOWN) {
      fix += "\nThe project has: " + String.join(", ", candidates);
    }
    throw value.fault("there is no " + kinds[0].word() + " \"" + name + "\"" + fix);
  }

  String analysis(Item from, SpecValue value) {
    value.requiredText("Name one of the project's analyses.");
    return reference(from, value, Item.Kind.ANALYSIS, Item.Kind.COMPARISON).name();
  }

  /**
   * Warns of each key that was not read. It may belong to a later release, so it is not an error.
   */
  void finish(Fields fields) {
    for (var entry : fields.rest().entrySet()) {
      if (warnings.size() < MOST_MESSAGES) {
        String key = entry.getKey();
        String message = "the key \"" + key + "\" is not known here, and is ignored";
        warnings.add(entry.getValue().faultAtKey(message + suggestion(key, fields.known())));
      }
    }
  }

  private static String suggestion(String name, Collection<String> candidates) {
    return Suggestions.nearest(name, candidates).map(n -> "\nDid you mean " + n + "?").orElse("");
  }
}
