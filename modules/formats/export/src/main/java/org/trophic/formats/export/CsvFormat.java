package org.trophic.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.files.SpreadsheetText;

/** One table as UTF-8 with a row of headings, quoted as in RFC 4180. */
@ServiceProvider(service = ResultFormat.class, position = 400)
public final class CsvFormat implements ResultFormat {
  @Override
  public String ending() {
    return "csv";
  }

  @Override
  public String title() {
    return "CSV table";
  }

  @Override
  public void write(ResultDocument document, ExportSettings settings, OutputStream out)
      throws IOException {
    Result result = document.result();
    if (result.tables().isEmpty()) {
      throw new InputException("This result has no table");
    }
    write(settings.table().map(result::table).orElse(result.tables().getFirst()), out);
  }

  /** Writes a table, and leaves the stream open. */
  public static void write(Table table, OutputStream out) throws IOException {
    var text = new TextOutput(out);
    List<Column> columns = table.columns();
    var words = new String[columns.size()][];
    for (int i = 0; i < columns.size(); i++) {
      text.add(i == 0 ? "" : ",").add(SpreadsheetText.cell(columns.get(i).name()));
      words[i] = columns.get(i).words().stream().map(SpreadsheetText::cell).toArray(String[]::new);
    }
    text.add("\n");
    // Readers skip an empty line, so a row's only cell is never left bare.
    String undefined = columns.size() == 1 ? "\"\"" : "";
    for (int row = 0; row < table.size(); row++) {
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        double value = column.number(row);
        text.add(i == 0 ? "" : ",");
        if (Double.isNaN(value)) {
          text.add(undefined);
        } else if (column.type() == Column.Type.TEXT) {
          String word = words[i][(int) value];
          text.add(word.isEmpty() ? undefined : word);
        } else if (Double.isInfinite(value)) {
          text.add(value > 0 ? "Inf" : "-Inf");
        } else {
          text.add(column.type(), value);
        }
      }
      text.add("\n").endRow();
    }
    text.flush();
  }
}
