package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Failures;

/** Writes the engine's messages, each as one whole line of JSON, from any thread. */
final class Replies {
  /** Writes one JSON value. */
  interface Body {
    void writeTo(JsonWriter json) throws IOException;
  }

  private final Writer out;
  private final Runnable onLostReader;

  Replies(OutputStream out, Runnable onLostReader) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.onLostReader = onLostReader;
  }

  /** Sends {@code {"id": ID, KIND: BODY}}. */
  synchronized void send(JsonElement id, String kind, Body body) {
    try {
      var json = new JsonWriter(out);
      json.beginObject().name("id").jsonValue(id.toString()).name(kind);
      body.writeTo(json);
      json.endObject();
      out.write('\n');
      out.flush();
    } catch (IOException _) {
      onLostReader.run();
    }
  }

  void fail(JsonElement id, Throwable failure) {
    String kind =
        failure instanceof InputException
            ? "input"
            : failure instanceof CancellationException ? "cancelled" : "failure";
    String message =
        failure instanceof CancellationException
            ? "The request was cancelled."
            : Failures.describe(failure);
    send(
        id,
        "error",
        json ->
            json.beginObject().name("kind").value(kind).name("message").value(message).endObject());
  }

  static void texts(JsonWriter json, String name, List<String> texts) throws IOException {
    json.name(name).beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  static void warnings(JsonWriter json, List<Warning> warnings) throws IOException {
    json.name("warnings").beginArray();
    for (Warning warning : warnings) {
      json.beginObject()
          .name("code")
          .value(warning.code())
          .name("message")
          .value(warning.message())
          .endObject();
    }
    json.endArray();
  }
}
