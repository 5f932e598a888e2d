package org.trophic.workbench.editor;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Toolkit;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.KeyStroke;

/** The text, with its first fault under it, and its equations beside it or, if narrow, below. */
final class EditorSplit extends JPanel {
  private static final int NARROWEST_SIDE_BY_SIDE = 860;
  private static final double FRACTION_OF_TEXT = 0.56;

  private final JSplitPane split = new JSplitPane();
  private final TextChecker checker;
  private final Consumer<TextReading> listener;
  private boolean placed;

  EditorSplit(Component editor, TextSupport support, TextChecker checker) {
    super(new BorderLayout());
    this.checker = checker;
    leaveMenuKeys(editor);
    var problem = new ProblemLine(place -> Editors.show(support, place));
    var text = new JPanel(new BorderLayout());
    text.add(editor);
    text.add(problem, BorderLayout.SOUTH);
    if (support.mimeType().equals(TextDataObject.PROJECT)) {
      listener = problem::show;
      add(text);
      return;
    }
    var preview = new Preview();
    listener =
        reading -> {
          problem.show(reading);
          preview.show(reading);
        };
    JScrollPane typeset = preview.component();
    text.setMinimumSize(new Dimension(120, 80));
    typeset.setMinimumSize(new Dimension(0, 0));
    split.setLeftComponent(text);
    split.setRightComponent(typeset);
    split.setResizeWeight(FRACTION_OF_TEXT);
    split.setBorder(null);
    add(split);
  }

  /** These keys belong to the menus. The platform's editor would delete a line at Ctrl+E. */
  private static void leaveMenuKeys(Component part) {
    if (part instanceof JEditorPane pane) {
      int command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
      "EGKQR"
          .chars()
          .forEach(key -> pane.getInputMap().put(KeyStroke.getKeyStroke(key, command), "none"));
    } else if (part instanceof Container parent) {
      Arrays.stream(parent.getComponents()).forEach(EditorSplit::leaveMenuKeys);
    }
  }

  @Override
  public void doLayout() {
    super.doLayout();
    boolean wide = getWidth() >= NARROWEST_SIDE_BY_SIDE;
    int orientation = wide ? JSplitPane.HORIZONTAL_SPLIT : JSplitPane.VERTICAL_SPLIT;
    if (getWidth() > 0 && getHeight() > 0 && (!placed || orientation != split.getOrientation())) {
      placed = true;
      split.setOrientation(orientation);
      split.setDividerLocation(FRACTION_OF_TEXT);
    }
  }

  @Override
  public void addNotify() {
    super.addNotify();
    checker.addListener(listener);
  }

  @Override
  public void removeNotify() {
    checker.removeListener(listener);
    super.removeNotify();
  }
}
