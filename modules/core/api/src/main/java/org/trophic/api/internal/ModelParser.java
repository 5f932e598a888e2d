package org.trophic.api.internal;

import org.trophic.api.model.Model;

/** The reader behind {@link Model#parse}. */
public interface ModelParser {
  /** Reads model text, as {@link Model#parse(String, String)} describes. */
  Model parse(String name, String text);
}
