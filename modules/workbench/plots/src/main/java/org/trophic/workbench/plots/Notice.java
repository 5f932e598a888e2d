package org.trophic.workbench.plots;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** What a window shows in place of a result: that it waits, or why it has none. */
final class Notice extends JPanel {
  private final JTextArea words = Widgets.paragraph("");
  private final JButton run = new JButton("Run");
  private final JButton settings = new JButton("Settings");

  private final JButton data = new JButton("Load Data…");

  Notice(Runnable onRun, Runnable onSettings, Runnable onData) {
    super(new BorderLayout());
    words.setName("Notice");
    run.addActionListener(_ -> onRun.run());
    settings.addActionListener(_ -> onSettings.run());
    var buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    buttons.setOpaque(false);
    buttons.add(run);
    buttons.add(Box.createHorizontalStrut(8));
    buttons.add(settings);
    buttons.add(Box.createHorizontalStrut(8));
    buttons.add(data);
    data.addActionListener(_ -> onData.run());
    data.setVisible(false);
    // A file that is dropped on the words is for the window.
    words.setDropTarget(null);
    var stack = new Stack(12);
    stack.setBackground(Theme.paper());
    stack.setBorder(BorderFactory.createEmptyBorder(24, 24, 16, 24));
    stack.add(words);
    stack.add(buttons);
    add(stack.scrolling());
  }

  void offerData(boolean offered) {
    data.setVisible(offered);
  }

  void say(String text, boolean fault, boolean offersRun) {
    if (!text.equals(words.getText())) {
      words.setText(text);
    }
    words.setForeground(fault ? Theme.bad() : Theme.muted());
    run.setVisible(offersRun);
    settings.setVisible(offersRun);
  }
}
