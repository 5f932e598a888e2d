package org.trophic.workbench.parameters;

import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.text.IndexedNames;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** The rows of one scenario, which last until an edit changes what there is to show. */
final class SliderPanel {
  /** What the rows were built from. An edit of an equation leaves it equal. */
  private record Outline(
      List<SliderValue> sliderValues, List<String> labels, List<Term> conditions) {
    static Outline of(Model model) {
      List<SliderValue> sliderValues =
          Stream.concat(
                  model.parameters().stream().map(each -> new SliderValue(each.name(), false)),
                  model.states().stream()
                      .filter(each -> !each.isLag())
                      .map(each -> new SliderValue(each.name(), true)))
              .toList();
      List<String> labels =
          sliderValues.stream()
              .map(sliderValue -> sliderValue.variable(model))
              .map(Variable::label)
              .toList();
      return new Outline(sliderValues, labels, model.conditions());
    }
  }

  private static final int WIDEST_NAME = 84;
  private static final int ROWS_AT_ONCE = 40;

  private final LiveScenario live;
  private final Outline outline;
  private final Stack stack = new Stack(3);
  private final JTextArea title = Widgets.paragraph("");
  private final EquationCard equations = new EquationCard();
  private final List<SliderRow> rows = new ArrayList<>();
  private final List<EntryTable> tables = new ArrayList<>();
  private final ConditionList conditions;
  private String text;

  SliderPanel(LiveScenario live) {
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
    if (Space.of(model).isPresent()) {
      JTextArea note =
          Widgets.paragraph(
              "A start that you set here is uniform. Until then the text's profile holds, or with none the equilibrium.");
      note.setForeground(Theme.muted());
      note.setFocusable(false);
      stack.add(note);
    }
    if (!model.conditions().isEmpty()) {
      addHeading("Conditions");
    }
    conditions = new ConditionList(model, stack);
  }

  private void addRows(String heading, boolean starts) {
    List<String> names =
        outline.sliderValues().stream()
            .filter(k -> k.isStart() == starts)
            .map(SliderValue::name)
            .toList();
    if (!names.isEmpty()) {
      addHeading(heading);
    }
    List<IndexedNames> tabled =
        IndexedNames.among(names).stream().filter(EntryTable::suits).toList();
    var single = new LinkedHashSet<>(names);
    tabled.forEach(entries -> entries.names().forEach(single::remove));
    addRows(
        single.stream().map(name -> new SliderValue(name, starts)).toList(),
        nameWidth(),
        stack.getComponentCount());
    for (IndexedNames entries : tabled) {
      tables.add(new EntryTable(live, entries, starts));
      stack.add(tables.getLast());
    }
  }

  private int nameWidth() {
    var metrics = stack.getFontMetrics(Theme.font(Font.BOLD, 1.08));
    int widest =
        outline.sliderValues().stream()
            .mapToInt(sliderValue -> metrics.stringWidth(PlainText.symbol(sliderValue.name())))
            .max()
            .orElse(0);
    return Math.clamp(widest + 2, 16, WIDEST_NAME);
  }

  /** A model may have thousands of states, whose rows would hold up the window if made at once. */
  private void addRows(List<SliderValue> sliderValues, int nameWidth, int place) {
    int count = Math.min(sliderValues.size(), ROWS_AT_ONCE);
    for (int i = 0; i < count; i++) {
      rows.add(new SliderRow(live, sliderValues.get(i), nameWidth));
      stack.add(rows.getLast(), place + i);
    }
    if (count < sliderValues.size()) {
      var more = new JButton("Show More of " + (sliderValues.size() - count));
      more.addActionListener(_ -> {
        int at = stack.getComponentZOrder(more);
        stack.remove(more);
        addRows(sliderValues.subList(count, sliderValues.size()), nameWidth, at);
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
    // A model with no title is named by its file, whose folders would fill the panel.
    String heading =
        model.title().equals(model.name()) ? PlainText.shortName(model) : model.title();
    if (!title.getText().equals(heading)) {
      title.setText(heading);
      stack.revalidate();
    }
    equations.show(live.get().declared());
    rows.forEach(SliderRow::refresh);
    tables.forEach(EntryTable::refresh);
    conditions.refresh(model);
  }
}
