package org.trophic.project.spec;

/** What a report says about a figure or a table. Any part may be empty. */
public record Wording(String title, String caption, String note) {
  /** No words. */
  public static final Wording NONE = new Wording("", "", "");
}
