package org.trophic.workbench.editor;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.openide.util.RequestProcessor;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.language.print.Latex;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.TypesetFormula;
import org.trophic.workbench.shell.Widgets;

/** The typeset equations and Jacobian of the last text that was a valid model. */
final class Preview {
  private static final RequestProcessor TYPESETTER = new RequestProcessor("trophic-typesetting");

  /** Plots come first, so typesetting waits for a pause in the typing. */
  private static final int PAUSE_MILLIS = 300;

  private final Stack stack = new Stack(8);
  private final JLabel heading = Widgets.heading("Equations");
  private final AtomicReference<Optional<Model>> wanted = new AtomicReference<>(Optional.empty());
  private final RequestProcessor.Task task =
      TYPESETTER.create(() -> wanted.get().ifPresent(this::typeset));

  Preview() {
    stack.setName("Typeset");
    stack.setBackground(Theme.paper());
    stack.setBorder(BorderFactory.createEmptyBorder(10, 14, 12, 14));
    stack.add(heading);
    stack.add(remark("They appear here once the text is a valid model."));
  }

  JScrollPane component() {
    return stack.scrolling();
  }

  void show(TextReading reading) {
    int delay = wanted.get().isEmpty() ? 0 : PAUSE_MILLIS;
    if (reading.model().isPresent() && !wanted.getAndSet(reading.model()).equals(reading.model())) {
      task.schedule(delay);
    }
    boolean behind = reading.model().isEmpty() && wanted.get().isPresent();
    EventQueue.invokeLater(
        () -> heading.setText(behind ? "Equations of the last valid text" : "Equations"));
  }

  private void typeset(Model model) {
    Supplier<Component> equations = part("Equations", () -> Latex.equations(model));
    Supplier<Component> jacobian = part("Jacobian", () -> Latex.jacobian(model));
    EventQueue.invokeLater(() -> {
      stack.removeAll();
      stack.add(heading);
      stack.add(equations.get());
      stack.add(Widgets.heading("Jacobian"));
      stack.add(jacobian.get());
      stack.revalidate();
      stack.repaint();
    });
  }

  /** Typesets now, and returns what makes the component on the event thread. */
  private static Supplier<Component> part(String name, Supplier<String> source) {
    try {
      String latex = source.get();
      Optional<TypesetFormula> formula = TypesetFormula.of(latex);
      return () ->
          formula.isPresent()
              ? new Fitted(name, formula.get(), latex)
              : remark("Too large to typeset.");
    } catch (InputException refusal) {
      return () -> remark(refusal.getMessage());
    }
  }

  private static JTextArea remark(String text) {
    JTextArea remark = Widgets.paragraph(text);
    remark.setForeground(Theme.muted());
    return remark;
  }

  /** A formula that shrinks to the width that it is given. */
  private static final class Fitted extends JComponent {
    private static final double LEAST_SCALE = 0.3;

    private final TypesetFormula formula;

    Fitted(String name, TypesetFormula formula, String latex) {
      this.formula = formula;
      setName(name);
      var menu = new JPopupMenu();
      menu.add(
          Widgets.item(
              "Copy as LaTeX",
              () ->
                  Toolkit.getDefaultToolkit()
                      .getSystemClipboard()
                      .setContents(new StringSelection(latex), null)));
      setComponentPopupMenu(menu);
    }

    @Override
    public Dimension getPreferredSize() {
      return new Dimension(
          getWidth(), formula.fitting(getWidth(), LEAST_SCALE).getIconHeight() + 8);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      formula.fitting(getWidth(), LEAST_SCALE).paintIcon(this, graphics, 0, 0);
    }
  }
}
