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
import java.util.stream.Stream;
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

/** The typeset equations of the last text that was a model or a draft, and a model's Jacobian. */
final class Preview {
  private static final RequestProcessor TYPESETTER = new RequestProcessor("trophic-typesetting");

  /** Plots come first, so typesetting waits for a pause in the typing. */
  private static final int PAUSE_MILLIS = 300;

  private record Subject(Model model, boolean isDraft) {}

  private final Stack stack = new Stack(8);
  private final JLabel heading = Widgets.heading("Equations");
  private final Stack equations = new Stack(0);
  private final Stack jacobian = new Stack(8);
  private final AtomicReference<Optional<Subject>> wanted = new AtomicReference<>(Optional.empty());
  private final RequestProcessor.Task task =
      TYPESETTER.create(() -> wanted.get().ifPresent(this::typeset));

  /** Starts empty, with a form that stands under the equations whenever it is visible. */
  Preview(JComponent form) {
    stack.setName("Typeset");
    stack.setBackground(Theme.paper());
    stack.setBorder(BorderFactory.createEmptyBorder(10, 14, 12, 14));
    equations.setOpaque(false);
    equations.add(remark("They appear here once the text can be read."));
    jacobian.setOpaque(false);
    jacobian.setVisible(false);
    Stream.of(heading, equations, form, jacobian).forEach(stack::add);
  }

  JScrollPane component() {
    return stack.scrolling();
  }

  void show(TextReading reading) {
    Optional<Subject> subject =
        reading
            .model()
            .map(model -> new Subject(model, false))
            .or(() -> reading.draft().map(draft -> new Subject(draft.preview(), true)));
    // A draft has no plots to give way to.
    int delay = wanted.get().isEmpty() || reading.draft().isPresent() ? 0 : PAUSE_MILLIS;
    if (subject.isPresent() && !wanted.getAndSet(subject).equals(subject)) {
      task.schedule(delay);
    }
    boolean behind = subject.isEmpty() && wanted.get().isPresent();
    EventQueue.invokeLater(
        () -> heading.setText(behind ? "Equations of the last readable text" : "Equations"));
  }

  private void typeset(Subject subject) {
    Model model = subject.model();
    Supplier<Component> system = part("Equations", () -> Latex.equations(model));
    // A draft's values are placeholders, and its form needs the room.
    Optional<Supplier<Component>> matrix =
        subject.isDraft()
            ? Optional.empty()
            : Optional.of(part("Jacobian", () -> Latex.jacobian(model)));
    EventQueue.invokeLater(() -> {
      equations.removeAll();
      equations.add(system.get());
      jacobian.removeAll();
      jacobian.add(Widgets.heading("Jacobian"));
      matrix.ifPresent(part -> jacobian.add(part.get()));
      jacobian.setVisible(matrix.isPresent());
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
