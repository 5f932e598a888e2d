package org.trophic.workbench.start;

import java.io.IOException;
import java.lang.System.Logger.Level;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.modules.OnStart;

/** Gives the editor the colours of the theme, before it first reads them. */
@OnStart
public final class EditorColours implements Runnable {
  private static final String PROFILE = "currentFontColorProfile";

  @Override
  public void run() {
    String profile = Themes.isDarkChosen() ? "FlatLaf Dark" : "FlatLaf Light";
    FileObject editors = FileUtil.getConfigFile("Editors");
    try {
      if (editors != null && !profile.equals(editors.getAttribute(PROFILE))) {
        editors.setAttribute(PROFILE, profile);
      }
    } catch (IOException failure) {
      System.getLogger(EditorColours.class.getName())
          .log(Level.INFO, "The editor keeps its colours", failure);
    }
  }
}
