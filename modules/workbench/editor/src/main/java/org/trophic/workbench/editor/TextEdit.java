package org.trophic.workbench.editor;

import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.text.BadLocationException;
import javax.swing.text.StyledDocument;
import org.openide.text.NbDocument;

/**
 * A change to one version of a text. Its offsets mean nothing in any other version.
 *
 * @param original the whole text that the change was worked out for
 */
record TextEdit(String original, int start, int end, String replacement) {
  private static final int LONGEST_QUOTE = 40;

  /** What came of applying an edit. */
  enum Outcome {
    APPLIED,
    TEXT_CHANGED,
    READ_ONLY
  }

  /** Returns the edit that turns one text into another, and leaves their common ends alone. */
  static TextEdit between(String original, String wanted) {
    int shorter = Math.min(original.length(), wanted.length());
    int head = 0;
    while (head < shorter && original.charAt(head) == wanted.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && original.charAt(original.length() - 1 - tail)
            == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    return new TextEdit(
        original, head, original.length() - tail, wanted.substring(head, wanted.length() - tail));
  }

  /** Returns the number of characters that go or that come, whichever is greater. */
  int size() {
    return Math.max(end - start, replacement.length());
  }

  /** Says in a few words what the edit does, for a button or a menu. */
  String title() {
    if (replacement.isBlank()) {
      String removed = original.substring(start, end);
      return removed.isBlank() ? "Correct the spacing" : "Delete " + quoted(removed);
    }
    return (start == end ? "Insert " : "Change to ") + quoted(replacement);
  }

  private static String quoted(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) > LONGEST_QUOTE
        ? "“" + line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…”"
        : "“" + line + "”";
  }

  /** Changes a document in one step that can be undone, if it still holds the original text. */
  Outcome applyTo(StyledDocument document) {
    var current = new AtomicBoolean();
    var written = new AtomicBoolean();
    // The comparison is made under the write lock, so no key can come between it and the change.
    NbDocument.runAtomic(
        document,
        () -> {
          current.set(TextChecker.textOf(document).equals(original));
          written.set(current.get() && write(document));
        });
    if (!current.get()) {
      return Outcome.TEXT_CHANGED;
    }
    return written.get() ? Outcome.APPLIED : Outcome.READ_ONLY;
  }

  private boolean write(StyledDocument document) {
    try {
      document.remove(start, end - start);
      document.insertString(start, replacement, null);
      return true;
    } catch (BadLocationException _) {
      // This is how the platform's documents refuse a change to a file that cannot be written.
      return false;
    }
  }
}
