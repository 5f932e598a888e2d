package org.trophic.workbench.editor;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.trophic.api.InputException;
import org.trophic.language.DraftModel;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** Asks for the values that a text leaves undeclared, and writes its param and state lines. */
final class DraftForm {
  /** No paper has more, and a field for each of thousands of names would freeze the window. */
  private static final int MOST_ROWS = 300;

  private record Asked(String text, DraftModel draft) {}

  private final DraftAnswers answers;
  private final Runnable onSplit;
  private final Consumer<TextEdit> apply;
  private final Stack questions = new Stack(6);
  private final JLabel splitsHeading = Widgets.heading("Letters that touch");
  private final Columns splits = new Columns();
  private final JLabel parametersHeading = Widgets.heading("Parameters");
  private final Columns parameters = new Columns();
  private final JLabel startsHeading = Widgets.heading("Start values (optional)");
  private final Columns starts = new Columns();
  private final JPanel footer = new JPanel(new BorderLayout(0, 4));
  private final JTextArea refusal = Widgets.paragraph("");
  private Optional<Asked> asked = Optional.empty();

  /**
   * Starts hidden.
   *
   * @param onSplit called when the user has switched a split, so that the draft is shown anew
   */
  DraftForm(DraftAnswers answers, Runnable onSplit, Consumer<TextEdit> apply) {
    this.answers = answers;
    this.onSplit = onSplit;
    this.apply = apply;
    questions.setName("Declarations");
    questions.setOpaque(false);
    Stream.of(splitsHeading, splits, parametersHeading, parameters, startsHeading, starts)
        .forEach(questions::add);
    buildFooter();
    questions.setVisible(false);
    footer.setVisible(false);
  }

  private void buildFooter() {
    var write = new JButton("Write Declarations");
    write.setToolTipText("Adds the param and state lines to the text. Undo takes them out again.");
    write.addActionListener(_ -> write());
    var row = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    row.add(write);
    refusal.setName("Refusal");
    refusal.setFocusable(false);
    refusal.setForeground(Theme.bad());
    refusal.setVisible(false);
    footer.add(refusal, BorderLayout.NORTH);
    footer.add(row);
    footer.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.line()),
            BorderFactory.createEmptyBorder(5, 14, 5, 14)));
  }

  /** Returns the check boxes and fields, which scroll with the equations. */
  JComponent questions() {
    return questions;
  }

  /** Returns the button, which stays in view however long the form is. */
  JComponent footer() {
    return footer;
  }

  /** Shows the form if the text is a draft, and hides it if not. Any thread may call this. */
  void show(TextReading reading) {
    Optional<Asked> next =
        reading
            .draft()
            .filter(d -> d.parameters().size() + d.states().size() + d.splits().size() <= MOST_ROWS)
            .map(draft -> new Asked(reading.text(), draft));
    EventQueue.invokeLater(() -> {
      if (!next.map(Asked::text).equals(asked.map(Asked::text))) {
        refusal.setVisible(false);
      }
      next.ifPresent(now -> fill(now.draft()));
      asked = next;
      questions.setVisible(next.isPresent());
      footer.setVisible(next.isPresent());
    });
  }

  /** Only the parts that differ are rebuilt, so that the focus stays where the user has put it. */
  private void fill(DraftModel draft) {
    Optional<DraftModel> shown = asked.map(Asked::draft);
    if (!shown.map(DraftForm::proposals).equals(Optional.of(proposals(draft)))) {
      splits.removeAll();
      draft.splits().forEach(split -> splits.add(checkBox(split)));
    }
    if (!shown.map(DraftModel::parameters).equals(Optional.of(draft.parameters()))) {
      parameters.removeAll();
      draft.parameters().forEach(name -> addField(parameters, name, " =", "Parameter "));
    }
    if (!shown.map(DraftModel::states).equals(Optional.of(draft.states()))) {
      starts.removeAll();
      draft.states().forEach(name -> addField(starts, name, "(0) =", "Start of "));
    }
    setVisible(!draft.splits().isEmpty(), splitsHeading, splits);
    setVisible(!draft.parameters().isEmpty(), parametersHeading, parameters);
    setVisible(!draft.states().isEmpty(), startsHeading, starts);
    Stream.of(splits, parameters, starts).forEach(JComponent::revalidate);
    questions.repaint();
  }

  private static void setVisible(boolean visible, JComponent heading, JComponent section) {
    heading.setVisible(visible);
    section.setVisible(visible);
  }

  private static List<String> proposals(DraftModel draft) {
    return draft.splits().stream().map(DraftForm::proposal).toList();
  }

  private static String proposal(DraftModel.Split split) {
    List<String> symbols = split.factors().stream().map(PlainText::symbol).toList();
    // The word is in canonical spelling, such as betaSI, and the paper prints βSI.
    boolean spelt = String.join("", split.factors()).equals(split.word());
    return (spelt ? String.join("", symbols) : split.word()) + " is " + String.join("·", symbols);
  }

  private JCheckBox checkBox(DraftModel.Split split) {
    JCheckBox box = PlainText.guarded(new JCheckBox());
    box.setText(proposal(split));
    box.setName("Split " + split.word());
    box.setSelected(split.applied());
    box.setOpaque(false);
    box.addActionListener(_ -> {
      answers.setSplit(split.word(), box.isSelected());
      refusal.setVisible(false);
      onSplit.run();
    });
    scrollOnFocus(box, box);
    return box;
  }

  private void addField(Columns section, String name, String sign, String role) {
    Consumer<String> onType =
        typed -> {
          answers.setValue(name, typed);
          refusal.setVisible(false);
        };
    var cell =
        new ValueField(role + name, PlainText.symbol(name) + sign, answers.value(name), onType);
    cell.field().addActionListener(_ -> advanceFrom(cell.field()));
    scrollOnFocus(cell.field(), cell);
    section.add(cell);
  }

  private static void scrollOnFocus(JComponent control, JComponent cell) {
    control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            var bounds = new Rectangle(cell.getSize());
            bounds.grow(0, 8);
            cell.scrollRectToVisible(bounds);
          }
        });
  }

  private static Stream<JTextField> fieldsOf(Columns section) {
    return Arrays.stream(section.getComponents())
        .map(ValueField.class::cast)
        .map(ValueField::field);
  }

  /** Enter goes to the next field, and in the last one it writes the lines. */
  private void advanceFrom(JTextField field) {
    Stream.concat(fieldsOf(parameters), fieldsOf(starts))
        .dropWhile(each -> !each.equals(field))
        .skip(1)
        .findFirst()
        .ifPresentOrElse(JTextField::requestFocusInWindow, this::write);
  }

  private void write() {
    try {
      asked.ifPresent(
          now -> apply.accept(TextEdit.between(now.text(), answers.completed(now.draft()))));
    } catch (InputException fault) {
      refusal.setText(TextReading.words(fault));
      refusal.setSize(Math.max(100, footer.getWidth() - 28), 1);
      refusal.setVisible(true);
      fieldsOf(parameters)
          .filter(field -> field.getText().isBlank())
          .findFirst()
          .ifPresent(JTextField::requestFocusInWindow);
    }
  }
}
