package org.trophic.workbench.editor;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.trophic.api.InputException;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/**
 * Shows a text's errors, or else its warnings, one at a time and each with a button for its fix. A
 * click on the words goes to the place.
 */
final class ProblemLine extends JPanel {
  private static final int LONGEST = 400;

  private final Consumer<InputException.Place> goTo;
  private final JTextArea words = Widgets.paragraph("");
  private final JButton fix = PlainText.guarded(new JButton());
  private final JLabel count = PlainText.label("");
  private final JPanel stepper = new JPanel(new FlowLayout(FlowLayout.RIGHT, 2, 0));
  private final JPanel buttons = new JPanel(new BorderLayout(8, 0));
  private Optional<TextReading> reading = Optional.empty();
  private int index;

  ProblemLine(Consumer<InputException.Place> goTo, Consumer<TextEdit> apply) {
    super(new BorderLayout(0, 4));
    this.goTo = goTo;
    words.setName("Problem");
    words.setFocusable(false);
    words.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    words.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            goToProblem();
          }
        });
    fix.setName("Fix");
    fix.setRequestFocusEnabled(false);
    fix.addActionListener(_ -> edit().ifPresent(apply));
    count.setName("Problem count");
    count.setForeground(Theme.muted());
    stepper.add(Widgets.button(Glyph.LEFT, "Previous problem", () -> step(-1)));
    stepper.add(count);
    stepper.add(Widgets.button(Glyph.RIGHT, "Next problem", () -> step(1)));
    buttons.add(leftAligned(fix));
    buttons.add(stepper, BorderLayout.EAST);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(5, 10, 5, 10)));
    add(words);
    add(buttons, BorderLayout.SOUTH);
    setVisible(false);
  }

  /** A button that is too wide for its row shortens its text, and is not cut off. */
  private static JPanel leftAligned(JButton button) {
    JPanel row =
        new JPanel(null) {
          @Override
          public void doLayout() {
            int width = Math.min(getWidth(), button.getPreferredSize().width);
            button.setBounds(0, 0, width, getHeight());
          }

          @Override
          public Dimension getPreferredSize() {
            return button.getPreferredSize();
          }
        };
    row.add(button);
    return row;
  }

  /** Shows the first problem of a new text. Any thread may call this. */
  void show(TextReading next) {
    EventQueue.invokeLater(() -> {
      boolean sameText = reading.filter(old -> old.text().equals(next.text())).isPresent();
      reading = Optional.of(next);
      index = sameText && index < problems().size() ? index : 0;
      refresh();
    });
  }

  private List<InputException> problems() {
    return reading
        .map(TextReading::remarks)
        .map(remarks -> remarks.errors().isEmpty() ? remarks.warnings() : remarks.errors())
        .orElse(List.of());
  }

  private Optional<InputException> problem() {
    return problems().stream().skip(index).findFirst();
  }

  private Optional<TextEdit> edit() {
    return reading.flatMap(read -> problem().flatMap(read::fixOf));
  }

  private void step(int by) {
    index = Math.floorMod(index + by, Math.max(1, problems().size()));
    refresh();
    goToProblem();
  }

  private void goToProblem() {
    problem().flatMap(InputException::place).ifPresent(goTo);
  }

  private void refresh() {
    String text =
        problem().flatMap(InputException::place).map(at -> "Line " + at.line() + ": ").orElse("")
            + problem().map(TextReading::words).orElse("");
    boolean valid = reading.filter(read -> read.remarks().errors().isEmpty()).isPresent();
    words.setForeground(valid ? Theme.caution() : Theme.bad());
    words.setText(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
    words.setSize(Math.max(100, getParent().getWidth() - 20), 1);
    Optional<TextEdit> edit = edit();
    fix.setText(edit.map(TextEdit::title).orElse("Fix"));
    fix.setVisible(edit.isPresent());
    count.setText((index + 1) + " of " + problems().size());
    stepper.setVisible(problems().size() > 1);
    buttons.setVisible(fix.isVisible() || stepper.isVisible());
    setVisible(problem().isPresent());
  }
}
