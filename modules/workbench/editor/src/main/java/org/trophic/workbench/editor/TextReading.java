package org.trophic.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.format.ModelFormat;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.language.DraftModel;
import org.trophic.language.MatrixFiles;
import org.trophic.workbench.editor.TextOwner.Remarks;

/**
 * The outcome of parsing one version of an editor's text.
 *
 * @param draft present if the text is not a model yet, and lacks only declarations
 */
record TextReading(
    String text,
    String mimeType,
    Optional<Model> model,
    Optional<DraftModel> draft,
    Remarks remarks) {
  private static final Pattern PLACE = Pattern.compile(":([0-9]{1,9}):([0-9]{1,9}): ");

  static TextReading of(Path file, String mimeType, String text) {
    if (mimeType.equals(TextDataObject.PROJECT)) {
      Remarks remarks = Editors.ownerOf(file).check(file, text);
      return new TextReading(text, mimeType, Optional.empty(), Optional.empty(), remarks);
    }
    try {
      Model model = read(file.toString(), mimeType, text);
      List<InputException> warnings = model.warnings().stream().map(TextReading::placed).toList();
      return new TextReading(
          text, mimeType, Optional.of(model), Optional.empty(), new Remarks(List.of(), warnings));
    } catch (InputException error) {
      Optional<DraftModel> draft =
          mimeType.equals(TextDataObject.MODEL)
              ? DraftModel.of(file.toString(), text)
              : Optional.empty();
      return new TextReading(
          text, mimeType, Optional.empty(), draft, new Remarks(error.each(), List.of()));
    }
  }

  /** Returns this reading with the splits that the user has chosen for its draft. */
  TextReading with(DraftAnswers answers) {
    return new TextReading(text, mimeType, model, draft.map(answers::withSplits), remarks);
  }

  /**
   * Returns the edit that fixes one of the remarks. Other formats have none, since what the model
   * reader parses for them is not the text in the editor.
   */
  Optional<TextEdit> fixOf(InputException remark) {
    return remark
        .fix()
        .filter(_ -> mimeType.equals(TextDataObject.MODEL))
        .map(fix -> new TextEdit(text, fix.start(), fix.end(), fix.replacement()));
  }

  private static Model read(String name, String mimeType, String text) {
    return Catalogue.installed().all(ModelFormat.class).stream()
        .filter(format -> mimeType.equals(TextDataObject.XPP) && format.ending().equals("ode"))
        .findFirst()
        .map(format -> format.read(name, text))
        .orElseGet(() -> MatrixFiles.parse(name, text, MatrixFiles.beside(Path.of(name))));
  }

  private static InputException placed(Warning warning) {
    Matcher place = PLACE.matcher(warning.message());
    return place.find()
        ? new InputException(
            new InputException.Place(
                "", Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)), 1),
            warning.message())
        : new InputException(warning.message());
  }

  /**
   * Returns a remark's cause and suggestion, without the position and the excerpt that an editor
   * shows.
   */
  static String words(InputException remark) {
    List<String> lines =
        remark.getMessage().lines().filter(line -> !line.startsWith("  ")).toList();
    String text = String.join("\n", lines);
    Matcher place = PLACE.matcher(text);
    return remark.place().isPresent() && place.find() ? text.substring(place.end()) : text;
  }
}
