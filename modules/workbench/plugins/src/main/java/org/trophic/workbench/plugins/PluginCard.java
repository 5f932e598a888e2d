package org.trophic.workbench.plugins;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.trophic.plugins.Plugin;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/**
 * One plug-in in the list: its name, what it adds or why it is set aside, and a way to remove it.
 */
final class PluginCard {
  private static final int MOST_LISTED = 12;

  private PluginCard() {}

  static Stack of(Plugin plugin, Runnable remove) {
    var card = new Stack(2);
    card.setOpaque(false);
    card.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.line()),
            BorderFactory.createEmptyBorder(10, 12, 10, 12)));
    card.add(heading(plugin, remove));
    if (!plugin.version().isEmpty()) {
      String kind = plugin.hasCode() ? "contains code" : "no code";
      card.add(line(plugin.name() + " " + plugin.version() + " · " + kind, Theme.muted()));
    }
    card.add(
        plugin
            .problem()
            .map(problem -> line("Set aside: it " + problem, Theme.bad()))
            .orElseGet(() -> line(adds(plugin.adds()), Theme.ink())));
    return card;
  }

  private static JPanel heading(Plugin plugin, Runnable remove) {
    JLabel title = PlainText.label(plugin.title().isEmpty() ? plugin.name() : plugin.title());
    title.setFont(Theme.font(Font.BOLD, 1.1));
    var button = new JButton("Remove");
    button.setName("plugins.remove." + plugin.name());
    button.getAccessibleContext().setAccessibleName("Remove " + plugin.name());
    button.addActionListener(_ -> remove.run());
    var heading = new JPanel(new BorderLayout(12, 0));
    heading.setOpaque(false);
    heading.add(title, BorderLayout.CENTER);
    heading.add(button, BorderLayout.EAST);
    return heading;
  }

  private static String adds(List<String> adds) {
    if (adds.isEmpty()) {
      return "A library for other plug-ins.";
    }
    int more = adds.size() - MOST_LISTED;
    return "Adds "
        + String.join(", ", adds.subList(0, Math.min(adds.size(), MOST_LISTED)))
        + (more > 0 ? " and " + more + " more." : ".");
  }

  private static JTextArea line(String text, Color colour) {
    JTextArea line = Widgets.paragraph(text);
    line.setForeground(colour);
    return line;
  }
}
