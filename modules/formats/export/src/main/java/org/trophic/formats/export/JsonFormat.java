package org.trophic.formats.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;

/**
 * A whole result as JSON, with a line for each row. It is ASCII, so it survives any console
 * encoding.
 */
@ServiceProvider(service = ResultFormat.class, position = 500)
public final class JsonFormat implements ResultFormat {
  private static final Pattern LITERAL =
      Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  @Override
  public String ending() {
    return "json";
  }

  @Override
  public String title() {
    return "JSON result";
  }

  @Override
  public void write(ResultDocument document, ExportSettings settings, OutputStream out)
      throws IOException {
    write(document, out);
  }

  /** Writes a result, and leaves the stream open. */
  public static void write(ResultDocument document, OutputStream out) throws IOException {
    Result result = document.result();
    var text = new TextOutput(out);
    text.add("{\"analysis\": ").add(quoted(document.analysis()));
    text.add(", \"model\": ").add(quoted(document.model()));
    text.add(", \"version\": ").add(quoted(document.version()));
    text.add(",\n \"settings\": ").add(settings(result.settings()));
    text.add(",\n \"complete\": ").add(Boolean.toString(result.isComplete()));
    text.add(",\n \"findings\": [");
    String separator = "";
    for (String finding : result.findings()) {
      text.add(separator).add(quoted(finding));
      separator = ",\n  ";
    }
    text.add("],\n \"warnings\": [");
    separator = "";
    for (Warning warning : result.warnings()) {
      text.add(separator).add("{\"code\": ").add(quoted(warning.code()));
      text.add(", \"message\": ").add(quoted(warning.message())).add("}");
      separator = ",\n  ";
    }
    text.add("],\n \"tables\": {");
    separator = "\n  ";
    for (Table table : result.tables()) {
      text.add(separator).add(quoted(table.name())).add(": [");
      rows(table, text);
      text.add("]");
      separator = ",\n  ";
    }
    text.add("}}\n").flush();
  }

  /** Returns a text as a JSON string. */
  public static String quoted(String text) {
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c == '\n') {
        quoted.append("\\n");
      } else if (c < ' ' || c > '~') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static String settings(Options options) {
    var members = new StringJoiner(", ", "{", "}");
    for (String name : options.names()) {
      List<String> values = options.get(name);
      var json = values.size() == 1 ? new StringJoiner("") : new StringJoiner(", ", "[", "]");
      for (String value : values) {
        json.add(LITERAL.matcher(value).matches() ? value : quoted(value));
      }
      members.add(quoted(name) + ": " + json);
    }
    return members.toString();
  }

  private static void rows(Table table, TextOutput text) throws IOException {
    List<Column> columns = table.columns();
    var keys = new String[columns.size()];
    var words = new String[columns.size()][];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (i == 0 ? "" : ", ") + quoted(columns.get(i).name()) + ": ";
      words[i] = columns.get(i).words().stream().map(JsonFormat::quoted).toArray(String[]::new);
    }
    for (int row = 0; row < table.size(); row++) {
      text.add(row == 0 ? "\n   {" : ",\n   {");
      for (int i = 0; i < keys.length; i++) {
        Column column = columns.get(i);
        double value = column.number(row);
        text.add(keys[i]);
        if (Double.isNaN(value)) {
          text.add("null");
        } else if (column.type() == Column.Type.TEXT) {
          text.add(words[i][(int) value]);
        } else if (Double.isInfinite(value)) {
          text.add(value > 0 ? "\"Inf\"" : "\"-Inf\"");
        } else {
          text.add(column.type(), value);
        }
      }
      text.add("}").endRow();
    }
    text.flush();
  }
}
