package org.trophic.api.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An analyzer's settings as a user types them: {@code Options.none().with("vary", "r=2:4:500")}. It
 * is immutable. Names have no leading hyphens, and a flag's value is {@code true}.
 */
public final class Options {
  private static final Options NONE = new Options(Map.of());

  private final Map<String, List<String>> values;

  private Options(Map<String, List<String>> values) {
    this.values = values;
  }

  /** Returns no options, which leaves every setting at its default. */
  public static Options none() {
    return NONE;
  }

  /** Adds a value, after any that the option has. */
  public Options with(String name, String value) {
    var extended = new ArrayList<>(get(name));
    extended.add(value);
    var copy = new LinkedHashMap<>(values);
    copy.put(name, List.copyOf(extended));
    return new Options(copy);
  }

  /** Adds a number, with all its digits. */
  public Options with(String name, double value) {
    return with(name, text(value));
  }

  static String text(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** Leaves an option out. */
  public Options without(String name) {
    var copy = new LinkedHashMap<>(values);
    copy.remove(name);
    return new Options(copy);
  }

  /** Returns these options, with those of the other in place of any of the same name. */
  public Options overriddenBy(Options other) {
    var copy = new LinkedHashMap<>(values);
    copy.putAll(other.values);
    return new Options(copy);
  }

  /** Returns the names of the options, in the order given. */
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Returns an option's values: none if it was not given. */
  public List<String> get(String name) {
    return values.getOrDefault(name, List.of());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
