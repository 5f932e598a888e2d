package org.trophic.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.format.ModelFormat;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.language.MatrixFiles;
import org.trophic.language.TextParser;
import org.trophic.text.TextFiles;
import org.trophic.text.TextFiles.Contents;

/** Opens models, by id or from files of any installed format. */
public final class ModelOpener {
  /** The ending of files of model text. */
  public static final String EXTENSION = "model";

  private ModelOpener() {}

  /** Returns the ids of the installed models, sorted. */
  public static List<String> ids(Catalogue catalogue) {
    var ids = new ArrayList<String>();
    for (ModelProvider provider : catalogue.all(ModelProvider.class)) {
      for (ModelSource source : provider.models()) {
        ids.add(source.id());
      }
    }
    ids.sort(null);
    return ids;
  }

  /**
   * Opens the installed model with this id, or else the file with this name.
   *
   * @throws InputException if there is neither, or the file is not a model
   */
  public static Model open(Catalogue catalogue, String idOrFile) {
    Path file;
    try {
      file = Path.of(idOrFile);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + idOrFile + "\" cannot be the name of a file.");
    }
    // The two usual cases do not list the ids, which would load every plug-in that has models.
    if (endsIn(idOrFile, EXTENSION) && Files.exists(file)) {
      return read(catalogue, file);
    }
    boolean bare = file.getParent() == null && !idOrFile.contains(".");
    boolean nearFile = Files.isRegularFile(Path.of(idOrFile + "." + EXTENSION));
    if (idOrFile.isBlank()
        || (bare && !nearFile && !Files.exists(file))
        || ids(catalogue).contains(idOrFile)) {
      return catalogue.model(idOrFile);
    }
    if (nearFile && !Files.exists(file)) {
      throw new InputException(
          "There is no model \""
              + idOrFile
              + "\". Did you mean "
              + idOrFile
              + "."
              + EXTENSION
              + "?");
    }
    boolean meansFile =
        Files.exists(file) || file.getParent() != null || isModelFile(catalogue, file);
    return meansFile ? read(catalogue, file) : catalogue.model(idOrFile);
  }

  /** Tells whether a file's ending is that of model text, or of an installed format. */
  public static boolean isModelFile(Catalogue catalogue, Path file) {
    return endsIn(file.toString(), EXTENSION) || formatOf(catalogue, file.toString()).isPresent();
  }

  /**
   * Reads a file in the format that its ending names, and else as model text.
   *
   * @throws InputException if it is missing, or not a model
   */
  public static Model read(Catalogue catalogue, Path file) {
    String name = file.toString();
    Contents contents = TextFiles.read(file);
    String text = contents.text();
    Optional<ModelFormat> format = formatOf(catalogue, name);
    return withWarningOf(
        contents,
        format.isPresent()
            ? format.get().read(name, text)
            : MatrixFiles.parse(name, text, MatrixFiles.beside(file)));
  }

  /**
   * Reads model text from a stream, under the name that messages will show. Its matrices lie in the
   * working directory.
   */
  public static Model read(String name, InputStream in) throws IOException {
    Contents contents = TextFiles.read(name, in);
    return withWarningOf(
        contents, MatrixFiles.parse(name, contents.text(), MatrixFiles.beside(Path.of(name))));
  }

  private static Model withWarningOf(Contents contents, Model model) {
    if (contents.warning().isEmpty()) {
      return model;
    }
    return TextParser.withWarning(model, contents.warning().get());
  }

  private static Optional<ModelFormat> formatOf(Catalogue catalogue, String name) {
    if (!endsIn(name, EXTENSION)) {
      for (ModelFormat format : catalogue.all(ModelFormat.class)) {
        if (endsIn(name, format.ending())) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean endsIn(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }
}
