package org.trophic.project.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.trophic.api.InputException;
import org.trophic.api.model.Range;
import org.trophic.project.yaml.Yaml;
import org.trophic.project.yaml.YamlDocument;
import org.trophic.settings.OptionNumbers;

/**
 * A value of the project file, which is read as the type that its key calls for.
 *
 * @param key the value's key, or the value itself if it has none: where errors about the whole
 *     value are reported
 */
record SpecValue(YamlDocument document, List<String> path, Yaml key, Yaml yaml) {
  static SpecValue root(YamlDocument document) {
    return new SpecValue(document, List.of(), document.root(), document.root());
  }

  boolean isAbsent() {
    return yaml.isEmpty();
  }

  boolean isScalar() {
    return yaml instanceof Yaml.Scalar;
  }

  boolean isList() {
    return yaml instanceof Yaml.Sequence;
  }

  boolean isMapping() {
    return yaml instanceof Yaml.Mapping;
  }

  InputException fault(String message) {
    return document.fault(isAbsent() ? key : yaml, message);
  }

  InputException faultAtKey(String message) {
    return document.fault(key, message);
  }

  SpecValue get(String name) {
    SpecValue found = entries().get(name);
    return found != null ? found : new SpecValue(document, down(name), key, Yaml.nothing());
  }

  Map<String, SpecValue> entries() {
    var entries = new LinkedHashMap<String, SpecValue>();
    if (yaml instanceof Yaml.Mapping mapping) {
      for (Yaml.Entry e : mapping.entries()) {
        entries.put(e.name(), new SpecValue(document, down(e.name()), e.key(), e.value()));
      }
    } else if (!isAbsent()) {
      throw fault("keys with values belong here, as in {name: value}");
    }
    return entries;
  }

  <T> Map<String, T> mapOf(Function<SpecValue, T> reader) {
    var read = new LinkedHashMap<String, T>();
    entries().forEach((name, value) -> read.put(name, reader.apply(value)));
    return Collections.unmodifiableMap(read);
  }

  /** Returns a list's items. A single value is a list of one. */
  List<SpecValue> items() {
    if (!(yaml instanceof Yaml.Sequence list)) {
      return isAbsent() ? List.of() : List.of(this);
    }
    var items = new ArrayList<SpecValue>();
    for (Yaml item : list.items()) {
      items.add(new SpecValue(document, down(Integer.toString(items.size())), item, item));
    }
    return items;
  }

  <T> List<T> listOf(Function<SpecValue, T> reader) {
    return items().stream().map(reader).toList();
  }

  String text() {
    if (isAbsent()) {
      return "";
    }
    if (yaml instanceof Yaml.Scalar scalar) {
      return scalar.text().strip();
    }
    throw fault("one word, number or text belongs here\nPut quotes around text with brackets.");
  }

  String requiredText(String fix) {
    if (text().isEmpty()) {
      throw faultAtKey("\"" + path.getLast() + "\" is missing\n" + fix);
    }
    return text();
  }

  double number() {
    String text = text();
    if (text.matches("[-+]?[0-9]+,[0-9]+")) {
      throw fault(text + " is not a number\nWrite a decimal point, and no thousands separator.");
    }
    try {
      return OptionNumbers.real(text);
    } catch (InputException e) {
      throw fault(text.isEmpty() ? "a number is missing" : "\"" + text + "\" is not a number");
    }
  }

  int whole(int least, int most) {
    double number = number();
    if (number != Math.rint(number) || number < least || number > most) {
      throw fault("give a whole number from " + least + " to " + most);
    }
    return (int) number;
  }

  boolean truth(boolean byDefault) {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "" -> byDefault;
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw fault("write true or false");
    };
  }

  /** Reads {@code [from, to]}, after which up to {@code more} items may follow. */
  Range range(int more) {
    List<SpecValue> ends = items();
    if (ends.size() < 2 || ends.size() > 2 + more) {
      throw fault("a range is written [from, to]");
    }
    double from = ends.get(0).number();
    double to = ends.get(1).number();
    if (from >= to) {
      throw fault("this range is empty or reversed\nPut the lower end first.");
    }
    return new Range(from, to);
  }

  private List<String> down(String step) {
    return YamlDocument.down(path, step);
  }
}
