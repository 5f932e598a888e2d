package org.trophic.api.model;

/** The reader behind {@link Model#parse}. Trophic implements it. */
public interface ModelParser {
  /** Reads model text, as {@link Model#parse(String, String)} describes. */
  Model parse(String name, String text);
}
