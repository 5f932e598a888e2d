package org.trophic.formats.xpp;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Place;
import org.trophic.api.format.ModelFormat;
import org.trophic.api.model.Model;
import org.trophic.formats.xpp.Symbol.Role;
import org.trophic.language.TextParser;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.Lexer;
import org.trophic.language.syntax.Token;
import org.trophic.text.NamedText;

/** Opens an {@code .ode} file as the model text that gives XPPAUT's trajectory, or refuses it. */
@ServiceProvider(service = ModelFormat.class)
public final class OdeFormat implements ModelFormat {
  @Override
  public String ending() {
    return "ode";
  }

  @Override
  public String title() {
    return "XPPAUT model";
  }

  @Override
  public Model read(String name, String text) {
    var file = new OdeFile(new NamedText(name, text));
    var names = new OdeNames(file);
    var syntax = new Translation(names).syntax();
    String translated = "";
    try {
      translated = ModelText.of(syntax, file.heading);
      return TextParser.parse(name, translated, file.warnings);
    } catch (InputException e) {
      throw inOriginal(e, translated, names);
    }
  }

  /**
   * The user never sees the translation, so an error in it is reported at the line that it came
   * from.
   */
  private static InputException inOriginal(
      InputException error, String translated, OdeNames names) {
    Optional<Place> place = error.place();
    String line =
        place.flatMap(at -> translated.lines().skip(at.line() - 1L).findFirst()).orElse("");
    boolean event = line.startsWith("when ") && !names.file.events.isEmpty();
    long earlierEvents =
        translated
            .lines()
            .limit(place.map(Place::line).orElse(1) - 1L)
            .filter(each -> each.startsWith("when ") && each.contains(":"))
            .count();
    Span origin =
        event && line.contains(":")
            ? names.file.events.get((int) earlierEvents)
            : Lexer.tokens(line).stream()
                .filter(token -> token.kind() == Token.Kind.NAME)
                .findFirst()
                .flatMap(token -> names.place(token.value()))
                .orElse(names.file.all(Role.STATE).getFirst().place());
    var message = error.getMessage().lines().toList();
    String cause =
        place
            .map(at ->
                message
                    .getFirst()
                    .substring(message.getFirst().indexOf(":" + at.column() + ": "))
                    .replaceFirst(":\\d+: ", ""))
            .orElse(message.getFirst());
    return origin.error(
        cause, place.isPresent() ? message.getLast() : "Change the file accordingly");
  }
}
