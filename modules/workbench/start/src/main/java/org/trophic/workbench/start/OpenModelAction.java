package org.trophic.workbench.start;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.trophic.api.Catalogue;
import org.trophic.api.format.ModelFormat;
import org.trophic.plugins.ModelOpener;

/** Asks for a model's file, of any installed format, and opens it with no project. */
@ActionID(category = "File", id = "org.trophic.workbench.start.OpenModelAction")
@ActionRegistration(displayName = "Open &Model…")
@ActionReferences({
  @ActionReference(path = "Menu/File", position = 450),
  @ActionReference(path = "Shortcuts", name = "D-O")
})
public final class OpenModelAction implements ActionListener {
  private static final String FOLDER = "modelFolder";

  @Override
  public void actionPerformed(ActionEvent event) {
    ask();
  }

  static void ask() {
    Preferences last = NbPreferences.forModule(OpenModelAction.class);
    List<String> endings =
        Stream.concat(
                Stream.of(ModelOpener.EXTENSION),
                Catalogue.installed().all(ModelFormat.class).stream().map(ModelFormat::ending))
            .toList();
    var chooser = new JFileChooser(last.get(FOLDER, System.getProperty("user.home")));
    chooser.setDialogTitle("Open Model");
    chooser.setFileFilter(
        new FileNameExtensionFilter(
            "Models (." + String.join(", .", endings) + ")", endings.toArray(String[]::new)));
    if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow())
        == JFileChooser.APPROVE_OPTION) {
      last.put(FOLDER, chooser.getCurrentDirectory().getPath());
      LooseService.exploreFile(chooser.getSelectedFile().toPath());
    }
  }
}
