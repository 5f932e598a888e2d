package org.trophic.project.spec;

/** What a report says about a figure or a table. Any part may be empty. */
public record Wording(String title, String caption, String note) {
  /** No words. */
  public static final Wording NONE = new Wording("", "", "");

  /** Returns the title, or else one made from the item's name. */
  public String titleOf(Item item) {
    return title.isEmpty() ? ItemNames.heading(item.name()) : title;
  }
}
