package org.trophic.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.data.DelimitedText.Row;

/**
 * Where the table lies among a file's rows.
 *
 * @param headers the rows just above the data that could name the columns, such as names and units
 * @param body the rows of data
 * @param footer the totals and notes below them
 */
record TableLayout(List<Row> headers, List<Row> body, List<Row> footer) {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|median|sd)\\b.{0,12}");
  private static final int ROWS_SAMPLED = 1000;

  static TableLayout of(String name, DelimitedText text) {
    List<Row> rows = text.rows();
    BitSet numeric = numericColumns(rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED)));
    int first = 0;
    while (first < rows.size() && !isData(rows.get(first), numeric)) {
      first++;
    }
    if (first == rows.size()) {
      throw new InputException(name + (rows.isEmpty() ? " is empty." : " has no rows of numbers."));
    }
    int start = first;
    while (start > 0 && !isHeader(rows.get(start - 1), numeric)) {
      start--;
    }
    var headers = new ArrayList<Row>();
    for (int i = start - 1; i >= 0 && headers.size() < 3 && isHeader(rows.get(i), numeric); i--) {
      headers.addFirst(rows.get(i));
    }
    if (headers.isEmpty()) {
      Row top = rows.get(first);
      // NumPy writes the header as a comment.
      text.comments().stream()
          .filter(row -> row.line() == top.line() - 1 && row.cells().size() == top.cells().size())
          .filter(row -> isHeader(row, numeric))
          .forEach(headers::add);
    }
    // A title is skipped, but a row that mixes text with numbers is kept, for its error to be seen.
    while (start < first
        && numeric.stream().mapToObj(rows.get(start)::cell).noneMatch(Cells::isValue)) {
      start++;
    }
    int end = rows.size();
    while (end > first + 1 && isFooter(rows.get(end - 1), rows.get(first))) {
      end--;
    }
    List<Row> body =
        rows.subList(start, end).stream()
            .filter(row -> headers.stream().noneMatch(header -> header.cells().equals(row.cells())))
            .toList();
    return new TableLayout(List.copyOf(headers), body, rows.subList(end, rows.size()));
  }

  /** Returns the columns that hold more values than texts, from the first row with values on. */
  private static BitSet numericColumns(List<Row> rows) {
    boolean wide = rows.stream().anyMatch(Row::hasValues);
    var lead = new TreeMap<Integer, Integer>();
    rows.stream()
        .dropWhile(row -> wide ? !row.hasValues() : row.cells().stream().noneMatch(Cells::isValue))
        .forEach(row -> {
          for (int i = 0; i < row.cells().size(); i++) {
            if (!Cells.isMissing(row.cell(i))) {
              lead.merge(i, Cells.isValue(row.cell(i)) ? 1 : -1, Integer::sum);
            }
          }
        });
    var numeric = new BitSet();
    lead.forEach((column, count) -> numeric.set(column, count >= 0));
    return numeric;
  }

  private static boolean isData(Row row, BitSet numeric) {
    return numeric.stream().mapToObj(row::cell).noneMatch(Cells::isText)
        && numeric.stream().mapToObj(row::cell).filter(Cells::isValue).count()
            >= Math.clamp(numeric.cardinality(), 1, 2);
  }

  private static boolean isHeader(Row row, BitSet numeric) {
    long texts = numeric.stream().mapToObj(row::cell).filter(Cells::isText).count();
    long values = numeric.stream().mapToObj(row::cell).filter(Cells::isValue).count();
    return texts > 2 * values && row.filled() >= Math.min(2, numeric.cardinality());
  }

  private static boolean isFooter(Row row, Row firstData) {
    return row.cells().stream().noneMatch(Cells::isValue)
        || IntStream.range(0, row.cells().size())
            .anyMatch(i ->
                SUMMARY.matcher(row.cell(i)).matches()
                    && (i == 0 || Cells.isValue(firstData.cell(i)))
                    && !SUMMARY.matcher(firstData.cell(i)).matches());
  }
}
