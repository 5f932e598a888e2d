package org.trophic.project.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.project.Stock;
import org.trophic.project.results.CaseRun;
import org.trophic.project.results.ResultRow;
import org.trophic.project.results.RowFormulas;
import org.trophic.project.results.RowSelection;
import org.trophic.project.spec.Selection;

class RowKeyTest {
  private final CaseRun sweep = Stock.results(Stock.fixture()).of("along").getFirst();

  @Test
  void everyCellsKeyPicksItsOwnRowAlone() {
    Table close = Table.of("close", List.of(Column.variable("x", new double[] {1, 1 + 1e-7, 2})));
    for (CaseRun run : List.of(sweep, new CaseRun(sweep.of(), Result.of(close)))) {
      Table table = run.result().tables().getFirst();
      for (int row = 0; row < table.size(); row++) {
        for (Column column : table.columns()) {
          Selection key = RowKey.of("a", Map.of(), run.model(), table, row, column);
          assertThat(RowSelection.select(List.of(run), key, new RowFormulas(Map.of())))
              .extracting(ResultRow::index)
              .containsExactly(row);
        }
      }
    }
  }

  @Test
  void sweptValuesAndWordsComeBeforeComputedNumbers() {
    Table table = sweep.result().table("rests");
    Selection key = RowKey.of("a", Map.of(), sweep.model(), table, 3, table.column("x"));
    assertThat(key.where()).isEqualTo(Map.of("E", "0.2", "stability", "stable"));
    assertThat(key.near()).isEmpty();
  }
}
