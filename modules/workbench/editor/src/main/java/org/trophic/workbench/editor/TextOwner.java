package org.trophic.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;

/** A service that takes up what is typed into its files. The first that owns a file is told. */
public interface TextOwner {
  /** Tells whether a file is this owner's. Any thread may call it. */
  boolean owns(Path file);

  /** Takes the last text of a model file that was a model. Off the event thread. */
  void follow(Path file, Model model);

  /** Hears that a file's editor has closed, so that its saved text holds. On the event thread. */
  void release(Path file);

  /** Hears that the user has turned to a file's editor. On the event thread. */
  void focus(Path file);

  /** Returns what is wrong with a text of a project file. Off the event thread. */
  default Remarks check(Path file, String text) {
    return new Remarks(List.of(), List.of());
  }

  /** What an editor underlines. */
  record Remarks(List<InputException> errors, List<InputException> warnings) {}
}
