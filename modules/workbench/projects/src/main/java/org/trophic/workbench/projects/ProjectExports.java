package org.trophic.workbench.projects;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.concurrent.CancellationException;
import javax.swing.JTextField;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.trophic.api.InputException;
import org.trophic.jobs.Failures;
import org.trophic.project.Reporter;
import org.trophic.project.results.Results;
import org.trophic.project.spec.ItemNames;
import org.trophic.project.store.ProjectArchive;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.Widgets;

/** A project's exports: its zip file and its report. Both are of the project as saved. */
final class ProjectExports {
  private static final RequestProcessor WORK = new RequestProcessor("trophic-handouts", 1, true);
  private static final String OPEN = "Open in Browser";

  private ProjectExports() {}

  static void zip(ProjectHome home) {
    Path folder = home.state().folder().path();
    var prompt = new Prompt("Export as Zip");
    JTextField name = prompt.text("File name", folder.getFileName() + ".zip");
    JTextField parent = Choosers.folder(prompt, "In folder", folder.resolveSibling(""));
    var confirmed = new HashSet<Path>();
    prompt
        .ask(
            "All edits are saved first. The file opens with File, Open Project, and with trophic run.",
            () -> {
              String file =
                  ItemNames.fileStem(name.getText().strip().replaceFirst("(?i)\\.zip$", ""))
                      + ".zip";
              Path archive = Choosers.path(parent).resolve(file);
              if (Files.exists(archive) && confirmed.add(archive)) {
                throw new InputException(file + " exists. Choose OK again to replace it.");
              }
              return archive;
            })
        .ifPresent(archive -> {
          home.saveAll();
          WORK.execute(() -> pack(home, archive));
        });
  }

  private static void pack(ProjectHome home, Path archive) {
    try {
      ProjectArchive.pack(home.state().folder(), archive);
      StatusDisplayer.getDefault().setStatusText("Wrote " + archive);
    } catch (IOException | InputException failure) {
      Widgets.complain("Export as Zip", Failures.describe(failure));
    }
  }

  static void report(ProjectHome home) {
    Path folder = home.state().folder().path();
    var prompt = new Prompt("Write Report");
    JTextField out =
        Choosers.folder(
            prompt, "Into folder", folder.resolveSibling(folder.getFileName() + "-report"));
    prompt
        .ask(
            "All edits are saved first. Every figure, table and claim is then computed afresh, as by trophic run.",
            () -> Choosers.path(out))
        .ifPresent(into -> {
          home.saveAll();
          WORK.execute(() -> write(home, into));
        });
  }

  private static void write(ProjectHome home, Path into) {
    Thread writer = Thread.currentThread();
    try (ProgressHandle progress =
            ProgressHandle.createHandle("Writing the report", () -> stop(writer));
        var computing = new Computing(home)) {
      progress.start(100);
      var order =
          new Reporter.Order(
              into,
              Reporter.Order.USUAL_ENDINGS,
              1,
              (item, fraction) -> progress.progress(item, (int) (100 * fraction)));
      Reporter.Summary summary =
          Lookup.getDefault()
              .lookup(Reporter.class)
              .write(new Results(home.state().fresh(), computing::afresh), order);
      RequestProcessor.getDefault().execute(() -> announce(summary, into.resolve(Reporter.REPORT)));
    } catch (CancellationException _) {
      StatusDisplayer.getDefault().setStatusText("The report was cancelled.");
    } catch (IOException | InputException failure) {
      Widgets.complain("Write Report", Failures.describe(failure));
    }
  }

  private static boolean stop(Thread writer) {
    writer.interrupt();
    return true;
  }

  private static void announce(Reporter.Summary summary, Path report) {
    boolean canOpen =
        Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.OPEN);
    String gaps =
        summary.gaps().isEmpty() ? "" : "\nIt lists what could not be computed under Gaps.";
    var message = new NotifyDescriptor.Message("Wrote " + report + gaps);
    message.setTitle("Write Report");
    message.setOptions(
        canOpen
            ? new Object[] {OPEN, NotifyDescriptor.OK_OPTION}
            : new Object[] {NotifyDescriptor.OK_OPTION});
    try {
      if (OPEN.equals(DialogDisplayer.getDefault().notify(message))) {
        Desktop.getDesktop().open(report.toFile());
      }
    } catch (IOException _) {
      Widgets.complain("Write Report", "No browser could be started. The report is " + report);
    }
  }
}
