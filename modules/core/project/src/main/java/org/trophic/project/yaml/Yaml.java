package org.trophic.project.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A value of a YAML text. Scalars stay text: nothing is constructed from tags. */
public sealed interface Yaml {
  /** Returns the value of a key that has none. */
  static Yaml nothing() {
    return new Scalar("", true, Span.NONE);
  }

  /** Returns a mapping with no entries, from which others are built. */
  static Mapping mapping() {
    return new Mapping(List.of(), Span.NONE);
  }

  /** How a value was written. */
  enum Form {
    /** Among other things on a line, or between brackets. */
    FLOW,
    /** On indented lines of its own. */
    BLOCK,
    /** As a reference to an anchor. */
    ALIAS
  }

  /** The characters from {@code start} up to {@code end} that a value was read from. */
  record Span(int start, int end, Form form) {
    /** The span of a value that was not read from a text. */
    public static final Span NONE = new Span(0, 0, Form.FLOW);
  }

  /** A word, a number or a sentence; {@code plain} if it is written without quotes. */
  record Scalar(String text, boolean plain, Span span) implements Yaml {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    @Override
    public boolean isEmpty() {
      return plain && NULLS.contains(text);
    }
  }

  /** A list. */
  record Sequence(List<Yaml> items, Span span) implements Yaml {
    @Override
    public boolean isEmpty() {
      return items.isEmpty();
    }
  }

  /** A key and its value. */
  record Entry(Scalar key, Yaml value) {
    /** Returns the key's text. */
    public String name() {
      return key.text();
    }
  }

  /** Keys and their values, in order. */
  record Mapping(List<Entry> entries, Span span) implements Yaml {
    @Override
    public boolean isEmpty() {
      return entries.isEmpty();
    }

    /** Returns the place of a key among the entries, or -1. */
    public int indexOf(String key) {
      for (int i = 0; i < entries.size(); i++) {
        if (entries.get(i).name().equals(key)) {
          return i;
        }
      }
      return -1;
    }

    /** Returns this mapping with another value of a key, or with a new last key. */
    public Mapping with(String key, Yaml value) {
      var changed = new ArrayList<>(entries);
      int index = indexOf(key);
      if (index < 0) {
        changed.add(new Entry(Yaml.text(key), value));
      } else {
        changed.set(index, new Entry(entries.get(index).key(), value));
      }
      return new Mapping(List.copyOf(changed), span);
    }

    /** Returns this mapping with the key, unless its value is empty. */
    public Mapping withAny(String key, Yaml value) {
      return value.isEmpty() ? this : with(key, value);
    }

    /** Returns this mapping with the key, unless its text is empty. */
    public Mapping withAny(String key, String text) {
      return text.isEmpty() ? this : with(key, Yaml.text(text));
    }
  }

  /** Returns a scalar, which is quoted when it is written only if it has to be. */
  static Scalar text(String text) {
    return new Scalar(text, !Scalar.NULLS.contains(text), Span.NONE);
  }

  /** Returns a list. */
  static Sequence list(List<? extends Yaml> items) {
    return new Sequence(List.copyOf(items), Span.NONE);
  }

  /** Returns where the value stands in its text. */
  Span span();

  /** Tells whether this is nothing, or a list or mapping with nothing in it. */
  boolean isEmpty();

  /** Returns the value of a key, or the item at a place that is written in digits. */
  default Optional<Yaml> child(String step) {
    return switch (this) {
      case Mapping mapping when mapping.indexOf(step) >= 0 ->
          Optional.of(mapping.entries().get(mapping.indexOf(step)).value());
      case Sequence list
          when step.matches("[0-9]{1,9}") && Integer.parseInt(step) < list.items().size() ->
          Optional.of(list.items().get(Integer.parseInt(step)));
      default -> Optional.empty();
    };
  }

  /** Tells whether two values say the same, however they are written and their keys ordered. */
  default boolean saysTheSameAs(Yaml other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() == other.isEmpty();
    }
    return switch (this) {
      case Scalar scalar -> other instanceof Scalar that && scalar.text().equals(that.text());
      case Sequence list -> other instanceof Sequence that && same(list.items(), that.items());
      case Mapping mapping ->
          other instanceof Mapping that
              && mapping.entries().size() == that.entries().size()
              && mapping.entries().stream()
                  .allMatch(e -> that.child(e.name()).filter(e.value()::saysTheSameAs).isPresent());
    };
  }

  private static boolean same(List<Yaml> these, List<Yaml> those) {
    boolean same = these.size() == those.size();
    for (int i = 0; same && i < these.size(); i++) {
      same = these.get(i).saysTheSameAs(those.get(i));
    }
    return same;
  }
}
