package org.trophic.workbench.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;
import org.trophic.workbench.shell.Stack;

class ConditionListTest {

  @Test
  void eachConditionShowsWhetherItHoldsAtThePresentValues() {
    Model ricker =
        Model.parse(
            "x(n+1) = x*exp(r*(1 - x))\nparam r = 1\ncondition stable = r < 2\ncondition grows = r > 0");
    var rows = new Stack(0);
    var conditions = new ConditionList(ricker, rows);

    conditions.refresh(ricker);
    assertThat(verdicts(rows)).containsExactly("true", "true");
    conditions.refresh(ricker.with("r", 3));
    assertThat(verdicts(rows)).containsExactly("false", "true");
  }

  private static List<String> verdicts(Stack rows) {
    return Arrays.stream(rows.getComponents())
        .map(row -> ((JLabel) ((Container) row).getComponent(1)).getText())
        .toList();
  }
}
