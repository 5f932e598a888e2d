package org.trophic.workbench.parameters;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** The rows of one scenario, which last until an edit changes what there is to show. */
final class KnobPanel {
  /** What the rows were built from. An edit of an equation leaves it equal. */
  private record Outline(List<Knob> knobs, List<String> labels, List<Term> conditions) {
    static Outline of(Model model) {
      List<Knob> knobs =
          Stream.concat(
                  model.parameters().stream().map(each -> new Knob(each.name(), false)),
                  model.states().stream()
                      .filter(each -> !each.isLag())
                      .map(each -> new Knob(each.name(), true)))
              .toList();
      List<String> labels =
          knobs.stream().map(knob -> knob.variable(model)).map(Variable::label).toList();
      return new Outline(knobs, labels, model.conditions());
    }
  }

  private static final int WIDEST_NAME = 84;
  private static final int ROWS_AT_ONCE = 40;

  private final LiveScenario live;
  private final Outline outline;
  private final Stack stack = new Stack(3);
  private final JTextArea title = Widgets.paragraph("");
  private final EquationCard equations = new EquationCard();
  private final List<KnobRow> rows = new ArrayList<>();
  private final ConditionList conditions;
  private String text;

  KnobPanel(LiveScenario live) {
    this.live = live;
    Model model = live.model();
    text = model.text();
    outline = Outline.of(model);
    stack.setBorder(BorderFactory.createEmptyBorder(4, 10, 10, 4));
    title.setFont(Theme.font(Font.BOLD, 1));
    title.setFocusable(false);
    stack.add(title);
    stack.add(equations);
    addRows("Parameters", false);
    addRows("Start values", true);
    if (!model.conditions().isEmpty()) {
      addHeading("Conditions");
    }
    conditions = new ConditionList(model, stack);
  }

  private void addRows(String heading, boolean starts) {
    var metrics = stack.getFontMetrics(Theme.font(Font.BOLD, 1.08));
    int widest =
        outline.knobs().stream()
            .mapToInt(knob -> metrics.stringWidth(PlainText.symbol(knob.name())))
            .max()
            .orElse(0);
    List<Knob> knobs = outline.knobs().stream().filter(k -> k.isStart() == starts).toList();
    if (!knobs.isEmpty()) {
      addHeading(heading);
    }
    addRows(knobs, Math.clamp(widest + 2, 16, WIDEST_NAME), stack.getComponentCount());
  }

  /** A model may have thousands of states, whose rows would hold up the window if made at once. */
  private void addRows(List<Knob> knobs, int nameWidth, int place) {
    int count = Math.min(knobs.size(), ROWS_AT_ONCE);
    for (int i = 0; i < count; i++) {
      rows.add(new KnobRow(live, knobs.get(i), nameWidth));
      stack.add(rows.getLast(), place + i);
    }
    if (count < knobs.size()) {
      var more = new JButton("Show More of " + (knobs.size() - count));
      more.addActionListener(_ -> {
        int at = stack.getComponentZOrder(more);
        stack.remove(more);
        addRows(knobs.subList(count, knobs.size()), nameWidth, at);
        refresh();
        stack.revalidate();
      });
      stack.add(more, place + count);
    }
  }

  private void addHeading(String words) {
    JLabel heading = Widgets.heading(words);
    heading.setBorder(BorderFactory.createEmptyBorder(8, 0, 0, 0));
    stack.add(heading);
  }

  Stack component() {
    return stack;
  }

  boolean fits(LiveScenario scenario) {
    Model model = scenario.model();
    return live.equals(scenario)
        && (text.equals(model.text()) || outline.equals(Outline.of(model)));
  }

  void refresh() {
    Model model = live.model();
    text = model.text();
    if (!title.getText().equals(model.title())) {
      title.setText(model.title());
      stack.revalidate();
    }
    equations.show(live.get().declared());
    rows.forEach(KnobRow::refresh);
    conditions.refresh(model);
  }
}
