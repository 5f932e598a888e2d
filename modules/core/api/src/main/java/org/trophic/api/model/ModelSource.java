package org.trophic.api.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** A model's id, and its text, which is read only when it is needed. */
public final class ModelSource {
  private final String id;
  private final Supplier<String> text;

  private ModelSource(String id, Supplier<String> text) {
    this.id = id;
    this.text = text;
  }

  /** Returns a source whose text is supplied on demand. A plug-in's ids are {@code vendor.name}. */
  public static ModelSource of(String id, Supplier<String> text) {
    return new ModelSource(id, text);
  }

  /** Returns a source whose text is a UTF-8 resource beside a class. */
  public static ModelSource resource(String id, Class<?> owner, String file) {
    return new ModelSource(id, () -> read(owner, file));
  }

  private static String read(Class<?> owner, String file) {
    try (InputStream in = owner.getResourceAsStream(file)) {
      if (in == null) {
        throw new IOException("There is no resource " + file + " beside " + owner.getName());
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the id. */
  public String id() {
    return id;
  }

  /** Returns the model's text. */
  public String text() {
    return text.get();
  }
}
