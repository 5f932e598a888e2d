package org.trophic.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.TreeSet;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;

/** A request as bytes, for another process: equal requests give equal bytes. */
final class PlainRequest {
  private PlainRequest() {}

  static byte[] encode(Request request) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new DataOutputStream(bytes)) {
      Model model = request.model();
      for (String text : List.of(request.analyzer(), model.name(), model.text())) {
        write(text, out);
      }
      for (double[] numbers : List.of(model.values(), model.start())) {
        for (double number : numbers) {
          out.writeDouble(number);
        }
      }
      for (String name : new TreeSet<>(request.options().names())) {
        for (String value : request.options().get(name)) {
          write(name, out);
          write(value, out);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Request decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    String analyzer = read(in);
    Model model = Model.parse(read(in), read(in));
    for (var parameter : model.parameters()) {
      model = model.with(parameter.name(), in.getDouble());
    }
    double[] start = model.start();
    for (int i = 0; i < start.length; i++) {
      start[i] = in.getDouble();
    }
    Options options = Options.none();
    while (in.hasRemaining()) {
      options = options.with(read(in), read(in));
    }
    return new Request(analyzer, model.withStart(start), options);
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String read(ByteBuffer in) {
    var bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }
}
