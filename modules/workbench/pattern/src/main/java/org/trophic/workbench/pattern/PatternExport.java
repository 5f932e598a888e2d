package org.trophic.workbench.pattern;

import java.awt.EventQueue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.swing.JTextField;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.RequestProcessor;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.FigureFormat;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.model.Model;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.api.view.Sheet;
import org.trophic.export.Export;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.Widgets;

/** Asks for a file, and writes a live pattern to it in the background. */
final class PatternExport {
  private static File folder = new File(System.getProperty("user.home"));

  private PatternExport() {}

  /** Writes the present frame, or with the ending gif all the frames so far. */
  static void ask(Player player, Model model, int variable, String ending) {
    var prompt = new Prompt(ending.equals("gif") ? "Export Animation" : "Export Figure");
    JTextField name = prompt.file("File", new File(folder, "pattern." + ending));
    prompt
        .ask(
            ending.equals("gif")
                ? "The animation runs from the start up to now."
                : "End the name with .png, .pdf, .svg, .eps or .tiff.",
            () -> {
              Path file = new File(name.getText().strip()).toPath().toAbsolutePath();
              if (!(Export.check(file) instanceof FigureFormat)
                  && !Export.check(file).ending().equals("gif")) {
                throw new InputException(
                    "End the name with .gif, .png, .pdf, .svg, .eps or .tiff.");
              }
              return file;
            })
        .filter(file -> !Files.exists(file) || mayReplace(file))
        .ifPresent(file -> {
          folder = file.toFile().getParentFile();
          player.frames(
              variable,
              frames -> RequestProcessor.getDefault().execute(() -> write(frames, model, file)));
        });
  }

  private static boolean mayReplace(Path file) {
    var question =
        new NotifyDescriptor.Confirmation(
            PlainText.label("Replace " + file.getFileName() + "?"),
            "Export",
            NotifyDescriptor.YES_NO_OPTION);
    return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
  }

  private static void write(List<Figure> frames, Model model, Path file) {
    try {
      if (Export.check(file) instanceof FigureFormat) {
        Export.write(
            Sheet.of(frames.getLast().withHeading(frames.getLast().title())),
            ExportSettings.defaults(),
            file);
      } else {
        Export.write(
            new ResultDocument(
                "pattern", model.name(), Trophic.version(), Result.of().withFigures(frames)),
            ExportSettings.defaults(),
            file);
      }
      EventQueue.invokeLater(() -> Widgets.report("Wrote " + file));
    } catch (IOException | InputException failure) {
      EventQueue.invokeLater(
          () -> Widgets.complain("Export", Objects.requireNonNull(failure.getMessage())));
    }
  }
}
