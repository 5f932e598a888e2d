package org.trophic.workbench.editor;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.text.BadLocationException;
import javax.swing.text.StyledDocument;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.text.NbDocument;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.trophic.files.AtomicFiles;
import org.trophic.workbench.editor.UnsavedCopies.Unsaved;
import org.trophic.workbench.shell.Widgets;

/**
 * Offers to restore the edits that a crash left unsaved. They return as edits, which can be undone.
 */
@OnShowing
public final class RecoveryOffer implements Runnable {
  private static final String TITLE = "Unsaved Edits";
  private static final String RESTORE = "Restore";
  private static final String DISCARD = "Discard";
  private static final String LATER = "Ask Next Time";

  @Override
  public void run() {
    RequestProcessor.getDefault()
        .execute(() -> {
          List<Unsaved> found = UnsavedCopies.leftBehind();
          if (!found.isEmpty()) {
            EventQueue.invokeLater(() -> offer(found));
          }
        });
  }

  private static void offer(List<Unsaved> found) {
    String files =
        found.stream().map(u -> u.file().toString()).distinct().collect(Collectors.joining("\n"));
    Object answer =
        DialogDisplayer.getDefault()
            .notify(
                new NotifyDescriptor(
                    "Trophic stopped before your edits to these files were saved:\n\n" + files,
                    TITLE,
                    NotifyDescriptor.DEFAULT_OPTION,
                    NotifyDescriptor.QUESTION_MESSAGE,
                    new Object[] {RESTORE, DISCARD, LATER},
                    RESTORE));
    if (RESTORE.equals(answer)) {
      found.forEach(RecoveryOffer::restore);
    } else if (DISCARD.equals(answer)) {
      found.forEach(unsaved -> UnsavedCopies.discard(unsaved.copy()));
    }
  }

  private static void restore(Unsaved unsaved) {
    try {
      Path file = Files.isWritable(unsaved.file()) ? unsaved.file() : substitute(unsaved);
      TextSupport editor =
          Editors.support(file).orElseThrow(() -> new IOException("it cannot be opened"));
      StyledDocument document = editor.openDocument();
      if (!TextChecker.textOf(document).equals(unsaved.text())) {
        NbDocument.runAtomicAsUser(document, () -> replace(document, unsaved.text()));
        UnsavedCopies.keep(file, unsaved.text());
      }
      editor.open();
      UnsavedCopies.discard(unsaved.copy());
    } catch (IOException | BadLocationException | IllegalStateException e) {
      Widgets.complain(
          TITLE,
          "Cannot restore %s: %s\nThe text is still in %s"
              .formatted(unsaved.file(), e.getMessage(), unsaved.copy()));
    }
  }

  /** The file is gone or read-only, so the text gets one of its own. */
  private static Path substitute(Unsaved unsaved) throws IOException {
    Path file =
        Files.createTempDirectory(UnsavedCopies.folder(), "restored-")
            .resolve(unsaved.file().getFileName());
    AtomicFiles.write(file, unsaved.text());
    return file;
  }

  private static void replace(StyledDocument document, String text) {
    try {
      document.remove(0, document.getLength());
      document.insertString(0, text, null);
    } catch (BadLocationException e) {
      throw new IllegalStateException("it cannot be edited", e);
    }
  }
}
