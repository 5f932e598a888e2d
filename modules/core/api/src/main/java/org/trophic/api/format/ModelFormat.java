package org.trophic.api.format;

import org.trophic.api.InputException;
import org.trophic.api.model.Model;

/** A service that reads another program's model files. */
public interface ModelFormat {
  /** Returns the file name extension, in lower case and without the dot. */
  String ending();

  /** Returns a few words for file dialogs. */
  String title();

  /**
   * Reads a file's text, most often by translating it and calling {@link Model#parse}.
   *
   * @param name the file's name, for messages
   * @throws InputException if the text cannot be read as a model
   */
  Model read(String name, String text);
}
