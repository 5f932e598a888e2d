package org.trophic.settings;

import java.util.List;
import java.util.function.Function;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.data.DataFile;

/** The options that hold tables of data. A run knows its data by their content, never by a path. */
public final class DataOptions {
  private DataOptions() {}

  /**
   * Returns the options with each file's content in place of its path, also where the model's text
   * gives the path as a default.
   *
   * @throws InputException if a file cannot be read
   */
  public static Options withContents(Declaration<?> declaration, Model model, Options options) {
    return withContents(declaration, model, options, DataFile::ofOption);
  }

  /** Does the same, given what reads a path. */
  public static Options withContents(
      Declaration<?> declaration, Model model, Options options, Function<String, DataFile> reader) {
    Options filled = options;
    for (OptionSpec spec : Schema.of(declaration).options()) {
      if (spec.type() == OptionSpec.Type.DATA) {
        List<String> values =
            model.defaults(declaration.id()).overriddenBy(options).get(spec.name());
        if (values.size() == 1 && !DataFile.isContent(values.getFirst())) {
          String content = reader.apply(values.getFirst()).option();
          filled = filled.overriddenBy(Options.none().with(spec.name(), content));
        }
      }
    }
    return filled;
  }
}
