package org.trophic.workbench;

import static java.awt.event.InputEvent.BUTTON1_DOWN_MASK;
import static java.awt.event.InputEvent.BUTTON3_DOWN_MASK;

import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JEditorPane;
import javax.swing.JTable;
import javax.swing.JTree;
import org.trophic.driver.App;
import org.trophic.driver.Ui;

/** The tree, the editor and the files of the project that the scripts work on. */
record ProjectParts(App app) {
  Path folder() {
    return app.home().resolve("work/Cod");
  }

  String file(String path) {
    try {
      return Files.readString(folder().resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void awaitInFile(String path, String text) {
    Ui.until(text + " in " + path, () -> file(path).contains(text));
  }

  JEditorPane editor() {
    return Ui.await(
        "the editor",
        () ->
            Ui.showing(JEditorPane.class).stream()
                .filter(pane ->
                    "text/x-trophic-model".equals(pane.getDocument().getProperty("mimeType")))
                .findFirst());
  }

  void awaitInEditor(String text) {
    Ui.until(
        text,
        () ->
            Ui.showing(JEditorPane.class).stream().anyMatch(pane -> pane.getText().contains(text)));
  }

  JEditorPane focusEditor() {
    JEditorPane pane = editor();
    app.click(pane, 0.9, 0.9, BUTTON1_DOWN_MASK);
    Ui.until("the focus in the editor", pane::hasFocus);
    return pane;
  }

  /** Selects a part of the editor's text, and puts other text in its place. */
  void replace(String old, String text) {
    JEditorPane pane = focusEditor();
    Ui.run(() -> {
      int at = pane.getText().indexOf(old);
      pane.select(at, at + old.length());
      pane.replaceSelection(text);
    });
  }

  /** Presses the keys of small letters, digits and the signs that need no Shift. */
  void type(String text) {
    text.chars().forEach(c -> app.keys(KeyEvent.getExtendedKeyCodeForChar(c)));
  }

  private static JTree tree() {
    return Ui.await("the tree", () -> Ui.showing(JTree.class).stream().findFirst());
  }

  /** Returns the rows of the tree, with all its folders opened. */
  List<String> nodes() {
    JTree tree = tree();
    return Ui.get(() -> {
      var names = new ArrayList<String>();
      for (int row = 0; row < tree.getRowCount(); row++) {
        tree.expandRow(row);
        names.add(tree.getPathForRow(row).getLastPathComponent().toString());
      }
      return names;
    });
  }

  void awaitNode(String name) {
    tree();
    Ui.until("the node " + name, () -> nodes().contains(name));
  }

  /** Chooses from the menu of a node. */
  void onNode(String name, String item) {
    awaitNode(name);
    JTree tree = tree();
    Rectangle node =
        Ui.get(() -> {
          Rectangle bounds = tree.getRowBounds(nodes().indexOf(name));
          tree.scrollRectToVisible(bounds);
          return bounds;
        });
    rightClick(tree, node);
    app.menu(item);
  }

  /** Chooses from the menu of a cell of a table. */
  void onCell(JTable table, int row, String column, String item) {
    rightClick(
        table,
        Ui.get(() -> {
          Rectangle cell =
              table.getCellRect(row, table.getColumnModel().getColumnIndex(column), false);
          table.scrollRectToVisible(cell);
          return cell;
        }));
    app.menu(item);
  }

  private void rightClick(Component component, Rectangle part) {
    double x = (part.x + 24.0) / component.getWidth();
    app.click(component, x, part.getCenterY() / component.getHeight(), BUTTON3_DOWN_MASK);
  }
}
