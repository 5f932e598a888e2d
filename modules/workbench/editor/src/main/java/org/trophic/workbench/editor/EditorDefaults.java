package org.trophic.workbench.editor;

import java.awt.Toolkit;
import java.util.List;
import java.util.prefs.Preferences;
import org.netbeans.api.editor.mimelookup.MimeLookup;
import org.netbeans.api.editor.settings.SimpleValueNames;
import org.openide.modules.OnStart;

/**
 * Removes from the editor what only programmers need, and wraps lines, since its column is narrow.
 */
@OnStart
public final class EditorDefaults implements Runnable {
  /**
   * Turns on antialiasing if the desktop states no preference. Call it before an editor is first
   * made.
   */
  static void smoothText() {
    if (Toolkit.getDefaultToolkit().getDesktopProperty("awt.font.desktophints") == null) {
      System.setProperty("swing.aatext", "true");
      System.setProperty("org.netbeans.editor.aa.text", "on");
    }
  }

  @Override
  public void run() {

    for (String type : List.of(TextDataObject.MODEL, TextDataObject.XPP, TextDataObject.PROJECT)) {
      Preferences settings = MimeLookup.getLookup(type).lookup(Preferences.class);
      if (settings != null) {
        settings.putBoolean(SimpleValueNames.TOOLBAR_VISIBLE_PROP, false);
        settings.putBoolean(SimpleValueNames.TEXT_LIMIT_LINE_VISIBLE, false);
        settings.putBoolean(SimpleValueNames.LINE_NUMBER_VISIBLE, true);

        settings.putBoolean(SimpleValueNames.EXPAND_TABS, true);
        settings.putInt(SimpleValueNames.SPACES_PER_TAB, 2);
        settings.putInt(SimpleValueNames.INDENT_SHIFT_WIDTH, 2);
        // A wrapped line would pass for a change of indent in YAML.
        settings.put(
            SimpleValueNames.TEXT_LINE_WRAP,
            type.equals(TextDataObject.PROJECT) ? "none" : "words");
      }
    }
  }
}
