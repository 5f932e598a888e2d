package org.trophic.workbench.parameters;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;

/** A model's conditions, each shown true or false at the present values. */
final class ConditionList {
  private final Evaluator evaluator;
  private final List<JLabel> verdicts = new ArrayList<>();

  ConditionList(Model model, Stack parent) {
    evaluator = model.evaluator(model.conditions().stream().map(Term::expr).toList());
    for (Term condition : model.conditions()) {
      var verdict = new JLabel();
      verdict.setName("Condition " + condition.name());
      verdicts.add(verdict);
      var row = new JPanel(new BorderLayout(8, 0));
      row.add(PlainText.label(condition.name()));
      row.add(verdict, BorderLayout.EAST);
      parent.add(row);
    }
  }

  void refresh(Model model) {
    double[] values = evaluator.at(model.inputs(model.start(), 0));
    for (int i = 0; i < values.length; i++) {
      String word = Double.isNaN(values[i]) ? "undefined" : Boolean.toString(values[i] != 0);
      JLabel verdict = verdicts.get(i);
      if (!word.equals(verdict.getText())) {
        boolean holds = word.equals("true");
        Color colour = holds ? Theme.good() : Theme.bad();
        verdict.setText(word);
        verdict.setForeground(colour);
        verdict.setIcon((holds ? Glyph.CHECK : Glyph.CROSS).icon(colour));
      }
    }
  }
}
