package org.trophic.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.data.DataFile;

/**
 * A result as the resident engine sends it, with its tables in columns.
 *
 * @param binary whether cells go as their bits, which is exact and many times quicker to read
 */
record ResultJson(Result result, boolean binary) implements Replies.Body {
  /** A column is encoded in pieces of this many cells, so that it is never held twice. */
  private static final int PIECE = 3 << 15;

  @Override
  public void writeTo(JsonWriter json) throws IOException {
    json.beginObject()
        .name("complete")
        .value(result.isComplete())
        .name("cut_short")
        .value(result.isCutShort());
    json.name("settings").beginObject();
    for (String name : result.settings().names()) {
      Replies.texts(json, name, result.settings().get(name).stream().map(DataFile::shown).toList());
    }
    json.endObject();
    Replies.texts(json, "findings", result.findings());
    Replies.warnings(json, result.warnings());
    Replies.texts(json, "figures", result.figures().stream().map(Figure::name).toList());
    json.name("tables").beginArray();
    for (Table table : result.tables()) {
      json.beginObject().name("name").value(table.name()).name("rows").value(table.size());
      json.name("columns").beginArray();
      for (Column column : table.columns()) {
        json.beginObject()
            .name("name")
            .value(column.name())
            .name("type")
            .value(Descriptions.lowerCase(column.type()));
        if (binary) {
          bits(json, column);
        } else {
          values(json, column);
        }
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
  }

  private static void bits(JsonWriter json, Column column) throws IOException {
    Replies.texts(json, "words", column.words());
    json.name("bits").beginArray();
    for (int first = 0; first < column.size(); first += PIECE) {
      int count = Math.min(PIECE, column.size() - first);
      ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      for (int row = first; row < first + count; row++) {
        bytes.putDouble(column.number(row));
      }
      json.jsonValue('"' + Base64.getEncoder().encodeToString(bytes.array()) + '"');
    }
    json.endArray();
  }

  private static void values(JsonWriter json, Column column) throws IOException {
    json.name("values").beginArray();
    for (int row = 0; row < column.size(); row++) {
      double value = column.number(row);
      if (Double.isNaN(value)) {
        json.nullValue();
      } else if (Double.isInfinite(value)) {
        json.value(value > 0 ? "Inf" : "-Inf");
      } else {
        switch (column.type()) {
          case NUMBER -> json.value(value);
          case INTEGER -> json.value((long) value);
          case BOOLEAN -> json.value(value != 0);
          case TEXT -> json.value(column.text(row));
        }
      }
    }
    json.endArray();
  }
}
