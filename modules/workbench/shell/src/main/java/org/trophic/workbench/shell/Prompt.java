package org.trophic.workbench.shell;

import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.trophic.api.InputException;

/** A small modal form, which stays open and says why while what was typed is refused. */
public final class Prompt {
  private final String title;
  private final JPanel form = new JPanel(new GridBagLayout());
  private int rows;

  /** Starts an empty form. */
  public Prompt(String title) {
    this.title = title;
    form.setBorder(BorderFactory.createEmptyBorder(10, 12, 0, 12));
  }

  /** Adds a line of text to fill in. */
  public JTextField text(String label, String initial) {
    var field = new JTextField(initial, 22);
    field.selectAll();
    return add(label, field);
  }

  /** Adds a list to choose from. */
  public JComboBox<String> choice(String label, List<String> choices, String initial) {
    var box = new JComboBox<>(choices.toArray(String[]::new));
    box.setRenderer(PlainText.guarded(new DefaultListCellRenderer()));
    box.setSelectedItem(initial);
    return add(label, box);
  }

  /** Adds the path of a file to write, which can be typed or browsed for. */
  public JTextField file(String label, File initial) {
    JTextField field = text(label, initial.getPath());
    field.setColumns(32);
    Runnable browse =
        () -> {
          var chooser = new JFileChooser();
          chooser.setSelectedFile(new File(field.getText()));
          if (chooser.showDialog(field, "Choose") == JFileChooser.APPROVE_OPTION) {
            field.setText(chooser.getSelectedFile().getPath());
          }
        };
    field.putClientProperty(
        "JTextField.trailingComponent", Widgets.button(Glyph.FOLDER, "Browse", browse));
    return field;
  }

  /** Adds any control, and names it after its label. */
  public <C extends JComponent> C add(String label, C control) {
    JLabel caption = PlainText.label(label);
    caption.setLabelFor(control);
    control.setName(label);
    form.add(caption, cell(0, 1));
    form.add(control, cell(1, 1));
    rows++;
    return control;
  }

  private GridBagConstraints cell(int column, int span) {
    var cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = rows;
    cell.gridwidth = span;
    cell.weightx = column + span - 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(4, column == 0 ? 0 : 10, 4, 0);
    return cell;
  }

  /**
   * Shows the form, and returns what the reader makes of it, or nothing if the user cancels.
   *
   * @param hint a sentence under the fields, until a refusal takes its place
   * @param reader called on OK; it refuses by throwing an {@link InputException}
   */
  public <T> Optional<T> ask(String hint, Supplier<T> reader) {
    JTextArea note = Widgets.paragraph(hint);
    note.setName("Note");
    note.setFocusable(false);
    note.setForeground(Theme.muted());
    note.setPreferredSize(new Dimension(360, 3 * note.getFontMetrics(note.getFont()).getHeight()));
    form.add(note, cell(0, 2));
    var descriptor = new DialogDescriptor(form, title);
    descriptor.setClosingOptions(new Object[] {DialogDescriptor.CANCEL_OPTION});
    var dialog = DialogDisplayer.getDefault().createDialog(descriptor);
    var answer = new AtomicReference<Optional<T>>(Optional.empty());
    var reading = new AtomicBoolean();
    descriptor.setButtonListener(event -> {
      // A reader may wait for the disk, and a second press must not start it again.
      if (DialogDescriptor.OK_OPTION.equals(event.getSource()) && !reading.getAndSet(true)) {
        try {
          answer.set(Optional.of(reader.get()));
          dialog.setVisible(false);
        } catch (InputException refusal) {
          note.setForeground(Theme.bad());
          note.setText(refusal.getMessage());
        } finally {
          reading.set(false);
        }
      }
    });
    dialog.setVisible(true);
    dialog.dispose();
    return answer.get();
  }
}
