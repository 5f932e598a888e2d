package org.trophic.workbench.plugins;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.RequestProcessor;
import org.trophic.jobs.Failures;
import org.trophic.plugins.Plugin;
import org.trophic.plugins.Plugins;
import org.trophic.workbench.shell.Stack;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** The installed plug-ins, one card each. All loading happens off the event thread. */
final class PluginsPanel extends JPanel {
  private static final RequestProcessor WORKER = new RequestProcessor(PluginsPanel.class);
  private static final int LONGEST_MESSAGE = 500;

  /** A change, which returns what to tell the user. */
  private interface Change {
    String make() throws IOException;
  }

  private final Plugins plugins;
  private final Stack cards = new Stack(0);
  private final JTextArea message = Widgets.paragraph("");
  private final JButton install = new JButton("Install…");
  private final Runnable onChange = this::reloadLater;
  private final Stack notices = new Stack(0);

  PluginsPanel(Plugins plugins) {
    super(new BorderLayout(0, 8));
    this.plugins = plugins;
    setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    setPreferredSize(new Dimension(580, 380));
    cards.setOpaque(true);
    cards.setBackground(Theme.paper());
    JScrollPane scroller = cards.scrolling();
    scroller.setBorder(BorderFactory.createLineBorder(Theme.line()));
    add(scroller, BorderLayout.CENTER);
    message.setName("plugins.message");
    notices.setOpaque(false);
    notices.add(message);
    add(notices, BorderLayout.SOUTH);
    say(
        "What a plug-in adds shows at once in the gallery, the menus and the command line.",
        Theme.muted());
    install.setName("plugins.install");
    install.setMnemonic('I');
    install.addActionListener(
        _ -> choose().ifPresent(file -> change("Reading…", () -> install(file))));
  }

  JButton installButton() {
    return install;
  }

  @Override
  public void addNotify() {
    super.addNotify();
    plugins.addListener(onChange);
    onChange.run();
  }

  @Override
  public void removeNotify() {
    plugins.removeListener(onChange);
    super.removeNotify();
  }

  private void reloadLater() {
    WORKER.post(this::reload);
  }

  private void reload() {
    List<Plugin> all = plugins.list();
    SwingUtilities.invokeLater(() -> display(all));
  }

  private void display(List<Plugin> all) {
    cards.removeAll();
    for (Plugin plugin : all) {
      cards.add(PluginCard.of(plugin, () -> change("Removing…", () -> remove(plugin))));
    }
    if (all.isEmpty()) {
      JTextArea hint =
          Widgets.paragraph(
              "No plug-in is installed.\n\nA plug-in is one .jar file, which adds models, projects or analyses."
                  + " To make one of a folder of your models, run: trophic plugins pack FOLDER --out FILE.jar");
      hint.setForeground(Theme.muted());
      hint.setBorder(BorderFactory.createEmptyBorder(16, 16, 16, 16));
      cards.add(hint);
    }
    cards.revalidate();
    cards.repaint();
  }

  private Optional<Path> choose() {
    var chooser = new JFileChooser();
    chooser.setDialogTitle("Install a Plug-in");
    chooser.setFileFilter(new FileNameExtensionFilter("Plug-ins (*.jar)", "jar"));
    return chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  private String install(Path file) throws IOException {
    Plugin plugin = Plugins.inspect(file);
    String question =
        "Install "
            + plugin.name()
            + "?\n\n"
            + Plugins.CODE_NOTICE
            + "\nInstall it only if you trust its author.";
    if (plugin.hasCode() && !agrees("Plug-in with Code", question, "Install")) {
      return "Nothing was installed.";
    }
    boolean replacing = plugins.names().contains(plugin.name());
    return (replacing ? "Replaced " : "Installed ") + plugins.add(file).name() + ".";
  }

  private String remove(Plugin plugin) throws IOException {
    String question =
        "Remove "
            + plugin.name()
            + "?\n\nProjects that use it keep their analyses, for when it is installed again.";
    if (!agrees("Remove Plug-in", question, "Remove")) {
      return "Nothing was removed.";
    }
    plugins.remove(plugin.name());
    return "Removed " + plugin.name() + ".";
  }

  private static boolean agrees(String title, String question, String yes) {
    Object[] answers = {yes, NotifyDescriptor.CANCEL_OPTION};
    var descriptor =
        new NotifyDescriptor(
            question,
            title,
            NotifyDescriptor.OK_CANCEL_OPTION,
            NotifyDescriptor.WARNING_MESSAGE,
            answers,
            NotifyDescriptor.CANCEL_OPTION);
    return yes.equals(DialogDisplayer.getDefault().notify(descriptor));
  }

  private void change(String meanwhile, Change change) {
    install.setEnabled(false);
    say(meanwhile, Theme.muted());
    WORKER.post(() -> {
      try {
        String outcome = change.make();
        SwingUtilities.invokeLater(() -> say(outcome, Theme.ink()));
      } catch (IOException | RuntimeException e) {
        SwingUtilities.invokeLater(() -> say(Failures.describe(e), Theme.bad()));
      } finally {
        SwingUtilities.invokeLater(() -> install.setEnabled(true));
      }
    });
  }

  private void say(String text, Color colour) {
    message.setText(
        text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text);
    message.setForeground(colour);
    revalidate();
  }
}
