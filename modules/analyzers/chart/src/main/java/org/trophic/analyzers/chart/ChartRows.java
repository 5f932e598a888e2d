package org.trophic.analyzers.chart;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.trophic.api.result.Column;
import org.trophic.files.Records;

/** The rows of a chart's table: the cells that are done, in increasing order. */
record ChartRows(int count, IntUnaryOperator cellOf) {
  /** Returns the rows of the cells that come first in the order of work. */
  static ChartRows of(CellOrder plane, int done) {
    if (done == plane.grid().size()) {
      return new ChartRows(done, IntUnaryOperator.identity());
    }
    var cells = new Records(done, Integer.BYTES);
    int spacing = plane.finestAmong(done);
    int row = 0;
    for (int y = 0; y < plane.height(); y += spacing) {
      for (int x = 0; x < plane.width(); x += spacing) {
        int cell = x + plane.width() * y;
        if (plane.positionOf(cell) < done) {
          cells.putInt(row++, 0, cell);
        }
      }
    }
    return new ChartRows(done, index -> cells.getInt(index, 0));
  }

  /** Fills a column, as it is read, with a value for each row's cell. */
  Column column(Column heading, IntToDoubleFunction ofCell) {
    return heading.withCells(count, row -> ofCell.applyAsDouble(cellOf.applyAsInt(row)));
  }
}
