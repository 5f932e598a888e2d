package org.trophic.api.model;

/**
 * The reader behind {@link Model#parse}. It is not part of the API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does know it on a type.
public interface ModelParser {
  /** Reads model text, as {@link Model#parse(String, String)} describes. */
  Model parse(String name, String text);
}
