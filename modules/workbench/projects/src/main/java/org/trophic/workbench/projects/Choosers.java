package org.trophic.workbench.projects;

import java.awt.BorderLayout;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.filechooser.FileFilter;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.trophic.api.InputException;
import org.trophic.project.ProjectFiles;
import org.trophic.project.store.ProjectFolder;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.Widgets;

/** The controls that ask for a choice, a folder or a project. */
final class Choosers {
  private static final String LAST_FOLDER = "projectsFolder";

  private Choosers() {}

  static JComboBox<String> list(List<String> choices) {
    var list = new JComboBox<>(choices.toArray(String[]::new));
    list.setRenderer(PlainText.guarded(new DefaultListCellRenderer()));
    list.setPrototypeDisplayValue("x".repeat(30));
    return list;
  }

  /** Returns where the user last made a project. */
  static Path projectsFolder() {
    return Path.of(
        store().get(LAST_FOLDER, Path.of(System.getProperty("user.home"), "Trophic").toString()));
  }

  static void rememberProjectsFolder(Path folder) {
    store().put(LAST_FOLDER, folder.toString());
  }

  private static Preferences store() {
    return NbPreferences.forModule(Choosers.class);
  }

  /** Adds a field for a path, with a button that browses for a folder. */
  static JTextField folder(Prompt prompt, String label, Path initial) {
    var field = new JTextField(initial.toString(), 26);
    var row = new JPanel(new BorderLayout(4, 0));
    row.add(field);
    row.add(Widgets.button(Glyph.FOLDER, "Browse", () -> browse(field)), BorderLayout.EAST);
    prompt.add(label, row).setName(null);
    field.setName(label);
    field.getAccessibleContext().setAccessibleName(label);
    return field;
  }

  private static void browse(JTextField field) {
    var chooser = new JFileChooser(field.getText());
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    if (chooser.showDialog(field, "Choose") == JFileChooser.APPROVE_OPTION) {
      field.setText(chooser.getSelectedFile().getPath());
    }
  }

  static Path path(JTextField field) {
    String text = field.getText().strip();
    try {
      Path path =
          Path.of(
              text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
      if (path.isAbsolute()) {
        return path;
      }
    } catch (InvalidPathException _) {
      // The error below covers this case too.
    }
    throw new InputException("Give an absolute path, or browse for the folder.");
  }

  /**
   * Asks for a project's folder, its file or its archive. Entering a project's folder chooses it.
   */
  static Optional<Path> project() {
    var chooser =
        new JFileChooser(projectsFolder().toFile()) {
          @Override
          public void approveSelection() {
            File chosen = getSelectedFile();
            if (chosen.isDirectory() && !new ProjectFolder(chosen.toPath()).exists()) {
              setCurrentDirectory(chosen);
            } else {
              super.approveSelection();
            }
          }
        };
    chooser.setDialogTitle("Open Project");
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    chooser.setAcceptAllFileFilterUsed(false);
    chooser.setFileFilter(
        new FileFilter() {
          @Override
          public boolean accept(File file) {
            return file.isDirectory()
                || file.getName().equals(ProjectFiles.MAIN)
                || file.getName().matches("(?i).*\\.zip");
          }

          @Override
          public String getDescription() {
            return "A project's folder, its trophic.yaml, or a zip file";
          }
        });
    return chooser.showOpenDialog(WindowManager.getDefault().getMainWindow())
            == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }
}
