package org.trophic.views.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;

class ResultTableTest {
  private final ResultTable table =
      new ResultTable(
          Table.of(
              "t",
              List.of(
                  Column.numbers("x", new double[] {10, -1 / 3.0, 2.5e-9}),
                  Column.texts(
                      "note", new double[] {0, 1, Double.NaN}, List.of("<html><b>a", "=A1")))));

  private JLabel cell(int row, int column) {
    return (JLabel) table.prepareRenderer(table.getCellRenderer(row, column), row, column);
  }

  @Test
  void numbersAreRoundedAndTextIsNeverHtml() {
    assertThat(cell(1, 0).getText()).isEqualTo("-0.3333333");
    assertThat(cell(2, 0).getText()).isEqualTo("2.5e-9");
    assertThat(cell(0, 1).getText()).isEqualTo("<html><b>a");
    assertThat(cell(0, 1).getClientProperty(BasicHTML.propertyKey)).isNull();
  }

  @Test
  void aCopyFollowsTheSortingAndHasAllDigitsButNoFormula() {
    table.getRowSorter().toggleSortOrder(0);
    table.selectAll();

    assertThat(table.selectedText())
        .isEqualTo("x\tnote\n-0.3333333333333333\t'=A1\n2.5E-9\t\n10.0\t<html><b>a");
  }
}
