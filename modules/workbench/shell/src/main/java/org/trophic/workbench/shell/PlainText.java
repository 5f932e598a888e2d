package org.trophic.workbench.shell;

import javax.swing.JComponent;
import javax.swing.JLabel;
import org.trophic.api.model.Model;
import org.trophic.text.CanonicalNames;

/** Keeps Swing from reading users' text as HTML, which could load images from the network. */
public final class PlainText {
  private static final String ZERO_WIDTH_SPACE = "\u200b";

  private PlainText() {}

  /** Returns a text that any label, tab, menu item, tool tip or dialog shows as it is. */
  public static String of(String text) {
    return text.stripLeading().startsWith("<") ? ZERO_WIDTH_SPACE + text : text;
  }

  /** Returns a label that never reads HTML, whatever text it is given later. */
  public static JLabel label(String text) {
    JLabel label = guarded(new JLabel());
    label.setText(text);
    return label;
  }

  /** Turns HTML off in a component whose text is still to be set. Tool tips need {@link #of}. */
  public static <C extends JComponent> C guarded(C component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /**
   * Returns a name as on paper, as far as plain text goes: {@code lambda1} and {@code lambda_1} are
   * λ₁.
   */
  public static String symbol(String name) {
    if (name.matches(".+_[0-9]+_[0-9]+")) {
      int last = name.lastIndexOf('_');
      return symbol(name.substring(0, last)) + symbol("," + name.substring(last + 1));
    }
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
      end--;
    }
    boolean joined = end < name.length() && name.startsWith("_", end - 1);
    String stem = name.substring(0, joined ? end - 1 : end);
    var shown = new StringBuilder(CanonicalNames.greekLetter(stem).orElse(stem));
    name.substring(end).chars().forEach(digit -> shown.append((char) ('₀' + digit - '0')));
    return end == 0 ? name : shown.toString();
  }

  /** Returns a model's name without the folders of its file. */
  public static String shortName(Model model) {
    return model.name().replaceAll(".*[/\\\\]", "");
  }

  /** Returns a text for use inside HTML of our own. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
