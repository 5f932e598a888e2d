package org.trophic.workbench.shell;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small tree of texts, kept in the format of {@link Properties} under dotted keys. Any thread.
 */
public final class Entries {
  private final Properties all;
  private final String prefix;

  /** Starts an empty tree. */
  public Entries() {
    this(new Properties(), "");
  }

  private Entries(Properties all, String prefix) {
    this.all = all;
    this.prefix = prefix;
  }

  /** Reads what {@link #text} wrote, as far as it can be read. */
  public static Entries parse(String text) {
    var entries = new Entries();
    try {
      entries.all.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException damaged) {
      // The lines before the damage have been read.
    }
    return entries;
  }

  /** Returns the whole tree, sorted by key, and without the date that would change every time. */
  public String text() {
    var out = new StringWriter();
    try {
      all.store(out, null);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns one of a numbered list of branches. */
  public Entries at(String name, int index) {
    return new Entries(all, prefix + name + "." + index + ".");
  }

  /**
   * Returns a numbered list of branches, as long as they have a key, and at most a given number.
   */
  public List<Entries> each(String name, String key, int most) {
    return IntStream.range(0, most)
        .mapToObj(i -> at(name, i))
        .takeWhile(branch -> !branch.get(key).isEmpty())
        .toList();
  }

  /** Keeps a value as its text, unless that is empty. */
  public void put(String key, Object value) {
    if (!value.toString().isEmpty()) {
      all.setProperty(prefix + key, value.toString());
    }
  }

  /** Keeps a list of values whose texts are not empty. */
  public void putAll(String key, List<?> values) {
    for (int i = 0; i < values.size(); i++) {
      put(key + "." + i, values.get(i));
    }
  }

  /** Returns a value, or the empty text. */
  public String get(String key) {
    return all.getProperty(prefix + key, "");
  }

  /** Tells whether a value is {@code true}. */
  public boolean is(String key) {
    return Boolean.parseBoolean(get(key));
  }

  /** Returns a list of values. */
  public List<String> all(String key) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> get(key + "." + i))
        .takeWhile(text -> !text.isEmpty())
        .toList();
  }
}
