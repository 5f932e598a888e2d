package org.trophic.workbench.start;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import org.openide.DialogDisplayer;
import org.openide.LifecycleManager;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbPreferences;
import org.openide.util.actions.Presenter;
import org.trophic.workbench.shell.Theme;

/** Chooses between the light and the dark theme. The platform takes its theme only as it starts. */
@ActionID(category = "View", id = "org.trophic.workbench.start.Themes")
@ActionRegistration(displayName = "Dark Theme", lazy = false)
@ActionReference(path = "Menu/View", position = 100)
public final class Themes extends AbstractAction implements Presenter.Menu {
  private static final String KEY = "laf";
  private static final String LIGHT = "com.formdev.flatlaf.FlatLightLaf";
  private static final String DARK = "com.formdev.flatlaf.FlatDarkLaf";

  /** The platform calls this. */
  public Themes() {
    super("Dark Theme");
  }

  static boolean isDarkChosen() {
    return NbPreferences.root().node(KEY).get(KEY, LIGHT).equals(DARK);
  }

  /** Keeps the choice, and offers the restart that shows it. */
  static void choose(boolean dark) {
    NbPreferences.root().node(KEY).put(KEY, dark ? DARK : LIGHT);
    if (dark == Theme.isDark()) {
      return;
    }
    String now = "Restart Now";
    var question =
        new NotifyDescriptor(
            "The theme changes when Trophic starts again. Your windows come back as they are.",
            dark ? "Dark Theme" : "Light Theme",
            NotifyDescriptor.DEFAULT_OPTION,
            NotifyDescriptor.QUESTION_MESSAGE,
            new Object[] {now, "Later"},
            now);
    if (now.equals(DialogDisplayer.getDefault().notify(question))) {
      LifecycleManager.getDefault().markForRestart();
      LifecycleManager.getDefault().exit();
    }
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    choose(!isDarkChosen());
  }

  @Override
  public JMenuItem getMenuPresenter() {
    var item = new JCheckBoxMenuItem(this);
    item.setSelected(isDarkChosen());
    NbPreferences.root()
        .node(KEY)
        .addPreferenceChangeListener(
            _ -> EventQueue.invokeLater(() -> item.setSelected(isDarkChosen())));
    return item;
  }
}
