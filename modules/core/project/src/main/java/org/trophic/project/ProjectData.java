package org.trophic.project;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Declaration;
import org.trophic.data.DataFile;
import org.trophic.jobs.Request;
import org.trophic.project.spec.ItemNames;
import org.trophic.settings.DataOptions;
import org.trophic.text.Suggestions;

/**
 * A project's own copies of its tables of data. They are among its texts, so that a result is known
 * by their content, and no entry can read a file outside the project.
 */
public final class ProjectData {
  /** The folder of the tables, with its slash. */
  public static final String FOLDER = "data/";

  private static final Pattern TABLE =
      Pattern.compile("(?i)data/[^./][^/]*\\.(csv|tsv|tab|txt|dat|xls[xm])");

  /** Starts the text of a file that cannot be read, which stops only the entries that use it. */
  private static final String FAULT = "\0";

  private static final int MOST_TABLES = 200;
  private static final long MOST_CHARACTERS = 64_000_000;

  /** Opens a file of the project. */
  public interface Source {
    InputStream open(String path) throws IOException;
  }

  private ProjectData() {}

  /** Tells whether a path is that of a table. */
  public static boolean isTable(String path) {
    return TABLE.matcher(path).matches();
  }

  /** Reads the tables among some paths, with each sheet that the project file names. */
  public static Map<String, String> read(Collection<String> paths, String main, Source source) {
    var texts = new TreeMap<String, String>();
    for (String path : paths.stream().filter(ProjectData::isTable).sorted().toList()) {
      var sheets = new LinkedHashSet<>(List.of(Optional.<String>empty()));
      Pattern.compile(Pattern.quote(path.substring(FOLDER.length())) + "#([^\"',}\\]\\n]+)")
          .matcher(main)
          .results()
          .forEach(found -> sheets.add(Optional.of(found.group(1).strip())));
      for (Optional<String> sheet : sheets) {
        boolean full =
            texts.size() >= MOST_TABLES
                || texts.values().stream().mapToLong(String::length).sum() > MOST_CHARACTERS;
        texts.put(
            path + sheet.map("#"::concat).orElse(""),
            full
                ? FAULT + "The folder data holds more than the limit of 200 tables or 64 MB."
                : text(path, sheet, source));
      }
    }
    return texts;
  }

  private static String text(String path, Optional<String> sheet, Source source) {
    try (InputStream in = source.open(path)) {
      return DataFile.read(path, in, sheet).text();
    } catch (IOException | InputException unreadable) {
      return FAULT + unreadable.getMessage();
    }
  }

  /** Returns the request with the content of the project's table in place of its path. */
  static Request filled(Project project, Request request) {
    return project.catalogue().all(Analyzer.class).stream()
        .<Declaration<?>>map(analyzer -> analyzer.declaration())
        .filter(declaration -> declaration.id().equals(request.analyzer()))
        .findFirst()
        .map(declaration ->
            new Request(
                request.analyzer(),
                request.model(),
                DataOptions.withContents(
                    declaration,
                    request.model(),
                    request.options(),
                    path -> table(project.files(), path))))
        .orElse(request);
  }

  private static DataFile table(ProjectFiles files, String typed) {
    String plain = typed.strip().replaceFirst("^(\\./)+", "");
    String path = plain.startsWith(FOLDER) ? plain : FOLDER + plain;
    List<String> known =
        files.texts().keySet().stream().filter(each -> each.startsWith(FOLDER)).toList();
    String text =
        files
            .text(path)
            .orElseThrow(() ->
                new InputException(
                    "--data %s: The project has no such table. It reads data only from its own folder data, so put a copy there. %s"
                        .formatted(typed, Suggestions.fix(path, known, "tables"))));
    if (text.startsWith(FAULT)) {
      throw new InputException(text.substring(FAULT.length()));
    }
    return new DataFile(path, text);
  }

  /** Returns the path at which the project holds a table's content, or else one that is free. */
  public static String pathFor(ProjectFiles files, DataFile table) {
    String content = ProjectFiles.of(table.text()).main();
    String stem =
        ItemNames.fileStem(
            table
                .name()
                .replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("\\.\\w{2,4}(#|$)", "$1")
                .replace('#', '-'));
    Predicate<String> taken =
        name ->
            files.texts().keySet().stream().anyMatch((FOLDER + name + ".csv")::equalsIgnoreCase);
    return files.texts().entrySet().stream()
        .filter(file -> file.getKey().startsWith(FOLDER) && file.getValue().equals(content))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> FOLDER + ItemNames.free(stem, taken) + ".csv");
  }
}
