package org.trophic.workbench.projects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import org.trophic.api.InputException;
import org.trophic.text.TextFiles;

/** Takes the text of a new model from a clipboard. */
final class ClipboardText {
  /** Far more than any display of equations, and well within what a project's file may hold. */
  static final int MOST_CHARACTERS = 100_000;

  private static final String ADVICE = " Copy the equations as text or as LaTeX, and try again.";

  private ClipboardText() {}

  /**
   * Returns the text as a model's file would hold it. It waits for the program that owns the
   * clipboard, so keep it off the event thread.
   *
   * @throws InputException if there is no text, or too much
   */
  static String read(Clipboard clipboard) {
    String text = contents(clipboard);
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          "The clipboard holds more than 100,000 characters. Copy only the equations, and try"
              + " again.");
    }
    if (text.isBlank()) {
      throw new InputException("The clipboard is empty." + ADVICE);
    }
    try {
      // A file that the project could not read back would make the whole project unreadable.
      return TextFiles.decode("", text.getBytes(UTF_8)).text().stripTrailing() + "\n";
    } catch (InputException _) {
      throw notText();
    }
  }

  private static String contents(Clipboard clipboard) {
    try {
      return clipboard.getAvailableDataFlavors().length == 0
          ? ""
          : String.valueOf(clipboard.getData(DataFlavor.stringFlavor));
    } catch (UnsupportedFlavorException _) {
      throw notText();
    } catch (IOException | IllegalStateException _) {
      throw new InputException("The clipboard cannot be read." + ADVICE);
    }
  }

  private static InputException notText() {
    return new InputException("The clipboard holds something other than plain text." + ADVICE);
  }
}
