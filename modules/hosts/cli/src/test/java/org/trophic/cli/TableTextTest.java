package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.jobs.Progress;

class TableTextTest {
  private static final int[] TWO_ROWS = {0, 1};

  @Property(seed = "1", tries = 300)
  void aRoundedNumberKeepsSixDigits(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    if (Double.isFinite(value) && Math.abs(value) > 1e-300 && Math.abs(value) < 1e308) {
      assertThat(Double.parseDouble(ColumnText.number(value, 6)))
          .isCloseTo(value, withinPercentage(5e-4));
    }
  }

  @Test
  void closeEquilibriaGetTheDigitsThatTellThemApart() {
    Column x = Column.numbers("x", new double[] {12.500001, 12.500012});

    assertThat(ColumnText.of(x, TWO_ROWS)).map(String::strip).containsExactly("12.5", "12.50001");
  }

  @Test
  void roundingErrorGetsNoMoreDigits() {
    Column x = Column.numbers("x", new double[] {1.0 / 3, 1.0 / 3 + 1e-14});

    assertThat(ColumnText.of(x, TWO_ROWS)).containsOnly("0.333333");
  }

  @Test
  void aWideTableIsFoldedAndLosesNoColumn() {
    var columns = new ArrayList<Column>();
    for (int i = 10; i < 30; i++) {
      columns.add(Column.numbers("c" + i, new double[] {i / 7.0, -i * 1e9}));
    }
    columns.add(Column.numbers("empty", new double[] {Double.NaN, Double.NaN}));

    String text = TableText.of(Table.of("wide", columns), TWO_ROWS, 80);

    assertThat(text.lines()).allMatch(line -> line.length() <= 80);
    assertThat(text).contains("c10", "c20", "c29", "-2.9e10").doesNotContain("empty");
  }

  @Test
  void longTextsGetLinesOfTheirOwn() {
    Column formula = Column.texts("text", new double[] {0, 0}, List.of("a + b ".repeat(30)));

    String text = TableText.of(Table.of("formulas", List.of(formula)), TWO_ROWS, 80);

    assertThat(text.lines()).allMatch(line -> line.length() <= 80);
    assertThat(text.chars().filter(c -> c == 'b')).hasSize(60);
  }

  @Test
  void theProgressBarFitsANarrowTerminal() {
    var progress = new Progress("A stage ".repeat(20), 0.5, Optional.of(Duration.ofHours(30)));

    assertThat(ProgressDisplay.line(progress)).hasSizeLessThan(80).endsWith("50%, 30 h 0 min left");
  }
}
