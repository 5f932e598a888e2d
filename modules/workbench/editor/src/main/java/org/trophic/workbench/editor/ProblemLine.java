package org.trophic.workbench.editor;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.trophic.api.InputException;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** Shows the first error in a text, and how to fix it. A click goes to the error. */
final class ProblemLine extends JPanel {
  private static final int LONGEST = 400;

  private final JTextArea words = Widgets.paragraph("");
  private Optional<InputException.Place> place = Optional.empty();

  ProblemLine(Consumer<InputException.Place> goTo) {
    super(new BorderLayout());
    words.setName("Problem");
    words.setFocusable(false);
    words.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    words.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            place.ifPresent(goTo);
          }
        });
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(5, 10, 5, 10)));
    add(words);
    setVisible(false);
  }

  void show(TextReading reading) {
    TextOwner.Remarks remarks = reading.remarks();
    Optional<InputException> first =
        Stream.concat(remarks.errors().stream(), remarks.warnings().stream()).findFirst();
    EventQueue.invokeLater(() -> {
      place = first.flatMap(InputException::place);
      String text =
          place.map(at -> "Line " + at.line() + ": ").orElse("")
              + first.map(TextReading::words).orElse("");
      words.setForeground(remarks.errors().isEmpty() ? Theme.caution() : Theme.bad());
      words.setText(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
      words.setSize(Math.max(100, getParent().getWidth() - 20), 1);
      setVisible(first.isPresent());
    });
  }
}
