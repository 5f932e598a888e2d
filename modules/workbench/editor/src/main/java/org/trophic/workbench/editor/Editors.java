package org.trophic.workbench.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectNotFoundException;
import org.openide.text.Line;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.trophic.api.InputException;
import org.trophic.language.MatrixFiles;
import org.trophic.workbench.shell.Widgets;

/** Opens, saves and closes editors by the paths of their files. Call it on the event thread. */
public final class Editors {
  private Editors() {}

  /** Shows a file. */
  public static void open(Path file) {
    support(file).ifPresentOrElse(TextSupport::open, () -> cannotOpen(file));
  }

  /** Shows a file, with the caret at a place. */
  public static void open(Path file, InputException.Place place) {
    support(file).ifPresentOrElse(editor -> show(editor, place), () -> cannotOpen(file));
  }

  static void show(TextSupport editor, InputException.Place place) {
    try {
      editor
          .getLineSet()
          .getCurrent(place.line() - 1)
          .show(Line.ShowOpenType.OPEN, Line.ShowVisibilityType.FOCUS, place.column() - 1);
    } catch (IndexOutOfBoundsException _) {
      editor.open();
    }
  }

  /** Adds a last line to a model, as an edit that can be undone, unless that would break it. */
  public static void append(Path file, String line) {
    TextSupport editor = support(file).orElse(null);
    if (editor == null) {
      cannotOpen(file);
      return;
    }
    try {
      Document document = editor.openDocument();
      String text = document.getText(0, document.getLength());
      String more = (text.endsWith("\n") ? "" : "\n") + line + "\n";
      if (text.lines().noneMatch(line::equals)) {
        MatrixFiles.parse(
            String.valueOf(file.getFileName()), text + more, MatrixFiles.beside(file));
        document.insertString(document.getLength(), more, null);
      }
      editor.open();
    } catch (InputException refusal) {
      String reason = String.valueOf(refusal.getMessage()).lines().findFirst().orElse("");
      Widgets.complain("Add to Model", "The line does not fit the model's own text. " + reason);
    } catch (IOException | BadLocationException _) {
      cannotOpen(file);
    }
  }

  private static void cannotOpen(Path file) {
    Widgets.complain("Open", file + " is missing, or is not a model or a project file.");
  }

  /** Saves a file's unsaved edits, if it has any. Any thread may call this. */
  public static void save(Path file) throws IOException {
    Optional<TextSupport> editor = support(file).filter(TextSupport::isModified);
    if (editor.isPresent()) {
      editor.get().saveDocument();
    }
  }

  /** Tells whether the active window is an editor. */
  public static boolean isActive() {
    return TopComponent.getRegistry().getActivated() instanceof EditorTab;
  }

  /** Closes a file's editor, and tells whether one was open. */
  public static boolean close(Path file) {
    return support(file)
        .filter(e -> e.getOpenedPanes() != null)
        .map(TextSupport::close)
        .orElse(false);
  }

  static Optional<TextSupport> support(Path file) {
    FileObject found = FileUtil.toFileObject(FileUtil.normalizeFile(file.toFile()));
    try {
      return found == null
          ? Optional.empty()
          : Optional.ofNullable(DataObject.find(found).getLookup().lookup(TextSupport.class));
    } catch (DataObjectNotFoundException _) {
      return Optional.empty();
    }
  }

  static TextOwner ownerOf(Path file) {
    return Lookup.getDefault().lookupAll(TextOwner.class).stream()
        .filter(owner -> owner.owns(file))
        .findFirst()
        .orElseThrow();
  }
}
