package org.trophic.workbench.editor;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.function.Consumer;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.trophic.workbench.shell.PlainText;

/** A short field with its caption, which passes on its text at every key. */
final class ValueField extends JPanel implements DocumentListener {
  private static final int FIELD_WIDTH = 60;

  /** Short captions all get this width, so that parameters and starts line up. */
  private static final int NARROWEST_CAPTION = 42;

  private final JTextField field;
  private final Consumer<String> onType;

  ValueField(String name, String caption, String value, Consumer<String> onType) {
    super(new BorderLayout(4, 0));
    this.onType = onType;
    field = new JTextField(value);
    field.setName(name);
    field.getAccessibleContext().setAccessibleName(name);
    field.setPreferredSize(new Dimension(FIELD_WIDTH, field.getPreferredSize().height));
    field.getDocument().addDocumentListener(this);
    JLabel label = PlainText.label(caption);
    label.setHorizontalAlignment(SwingConstants.RIGHT);
    label.setLabelFor(field);
    Dimension size = label.getPreferredSize();
    label.setPreferredSize(new Dimension(Math.max(size.width, NARROWEST_CAPTION), size.height));
    setOpaque(false);
    add(label);
    add(field, BorderLayout.EAST);
  }

  JTextField field() {
    return field;
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    onType.accept(field.getText());
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    onType.accept(field.getText());
  }

  @Override
  public void changedUpdate(DocumentEvent event) {}
}
