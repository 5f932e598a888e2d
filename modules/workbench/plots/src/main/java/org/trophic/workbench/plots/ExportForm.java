package org.trophic.workbench.plots;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.openide.util.NbPreferences;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.FigureFormat;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Style;
import org.trophic.export.Export;
import org.trophic.export.ExportOptions;
import org.trophic.workbench.shell.Prompt;

/** Asks where a file goes and, for a figure, at what size. It remembers the last answers. */
final class ExportForm {
  record Target(Path file, ExportSettings settings) {}

  private ExportForm() {}

  static Optional<Target> ask(ResultFormat format, String title, Style shown) {
    Preferences last = NbPreferences.forModule(ExportForm.class).node("export");
    String ending = "." + format.ending();
    String stem =
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    File folder = new File(last.get("folder", System.getProperty("user.home")));
    var prompt = new Prompt("Export " + format.title());
    JTextField file =
        prompt.file("File", new File(folder, (stem.isEmpty() ? "plot" : stem) + ending));
    var fields = new LinkedHashMap<String, Supplier<String>>();
    if (format instanceof FigureFormat) {
      JTextField size = prompt.text("Size", last.get("size", ""));
      size.putClientProperty("JTextField.placeholderText", "automatic, or as in 84x60mm");
      fields.put("size", size::getText);
      fields.put("dpi", prompt.text("Dots per inch", last.get("dpi", "300"))::getText);
      fields.put("font-size", prompt.text("Text in points", last.get("font-size", "8"))::getText);
      JComboBox<String> style =
          prompt.choice("Style", List.of("colour", "grey", "dark"), last.get("style", "colour"));
      fields.put("style", () -> String.valueOf(style.getSelectedItem()));
    }
    var warned = new HashSet<Path>();
    return prompt.ask(
        format instanceof FigureFormat
            ? "A journal's column is about 84 mm wide, and its page about 174 mm."
            : "A format that holds one table gets the one that is chosen under Tables.",
        () -> {
          Options options = Options.none();
          for (var field : fields.entrySet()) {
            String value = field.getValue().get().strip();
            options = value.isEmpty() ? options : options.with(field.getKey(), value);
          }
          ExportSettings settings = ExportOptions.parse(options);
          Path path = path(file.getText().strip(), ending, folder);
          Export.check(path);
          if (Files.exists(path) && warned.add(path)) {
            throw new InputException(path.getFileName() + " exists. Press OK again to replace it.");
          }
          fields.forEach((name, value) -> last.put(name, value.get().strip()));
          last.put("folder", String.valueOf(path.getParent()));
          Style style =
              settings
                  .style()
                  .withLegend(shown.hasLegend())
                  .seenFrom(shown.azimuth(), shown.elevation());
          return new Target(path, settings.withStyle(style));
        });
  }

  private static Path path(String typed, String ending, File folder) {
    if (typed.isEmpty()) {
      throw new InputException("Name a file.");
    }
    try {
      boolean ended = typed.toLowerCase(Locale.ROOT).endsWith(ending);
      return folder.toPath().resolve(ended ? typed : typed + ending).toAbsolutePath();
    } catch (InvalidPathException odd) {
      throw new InputException("No file can have that name: " + odd.getReason());
    }
  }
}
