package org.trophic.project.spec;

import java.util.List;
import java.util.Locale;

/**
 * Something that a project holds.
 *
 * @param name its key; for a claim, its place in the list, counted from 0
 */
public record Item(Kind kind, String name) {
  /** The sorts of things that a project holds. */
  public enum Kind {
    MODEL("models"),
    SCENARIO("scenarios"),
    ANALYSIS("analyses"),
    COMPARISON("comparisons"),
    FIGURE("figures"),
    TABLE("tables"),
    CLAIM("claims");

    private final String section;

    Kind(String section) {
      this.section = section;
    }

    /** Returns the key under which the project file lists these. */
    public String section() {
      return section;
    }

    /** Returns the word for one of these. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the item of this kind with a name. */
    public Item named(String name) {
      return new Item(this, name);
    }
  }

  /** Returns the keys that lead to it in the project file. */
  public List<String> path() {
    return List.of(kind.section(), name);
  }

  /** Returns words such as "scenario chaos" or "claim 3". */
  @Override
  public String toString() {
    return kind.word() + " " + (kind == Kind.CLAIM ? Integer.parseInt(name) + 1 : name);
  }
}
