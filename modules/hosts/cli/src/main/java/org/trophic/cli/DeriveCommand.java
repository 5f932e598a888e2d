package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.files.AtomicFiles;
import org.trophic.language.print.ModelText;
import org.trophic.settings.ModelValues;

/** {@code trophic derive MODEL --as HOW}. */
@ServiceProvider(service = Command.class, position = 300)
public final class DeriveCommand implements Command {
  @Override
  public String name() {
    return "derive";
  }

  @Override
  public String usage() {
    return "MODEL --as HOW";
  }

  @Override
  public String summary() {
    return "Prints a model in another form, such as a map, LaTeX or Python.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag("as", "HOW", "The form to derive. Required."),
        new Flag("name", "NAME", "The name of the new parameter."),
        Flag.SET,
        Flag.START,
        new Flag("out", "FILE", "Writes the text to a file."),
        Flag.JSON);
  }

  @Override
  public String details() {
    var text = new StringBuilder("HOW is one of:\n");
    for (Transform transform : Catalogue.installed().all(Transform.class)) {
      text.append(TerminalText.entry(transform.id(), transform.title(), 28, 100));
    }
    return text.toString();
  }

  @Override
  public List<String> completions(List<String> operands) {
    return ModelOperand.completions(operands);
  }

  static List<String> ids() {
    return Catalogue.installed().all(Transform.class).stream().map(Transform::id).toList();
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Model written = ModelOperand.open(arguments, terminal);
    Map<Boolean, List<String>> values =
        ModelValues.byNovelty(written, arguments.options().get(ModelValues.SET));
    Model model =
        ModelValues.start(
            ModelValues.set(written, values.getOrDefault(false, List.of())),
            arguments.options().get(ModelValues.START));
    Transform transform = transform(arguments.value("as"), model);
    String text = transform.derive(model, arguments.value("name"));
    for (String added : values.getOrDefault(true, List.of())) {
      text = withValue(transform.givesModel() ? Model.parse(model.name(), text) : model, added);
    }
    String lines = text.endsWith("\n") ? text : text + "\n";
    Optional<Path> file = arguments.value("out").map(Arguments::path);
    if (file.isPresent()) {
      try {
        AtomicFiles.write(file.get(), lines);
      } catch (IOException e) {
        throw new IOException("Cannot write " + file.get() + ": " + AtomicFiles.reason(e), e);
      }
    }
    if (arguments.has(Flag.JSON.name())) {
      Table table = Table.builder("derived").texts("text").row().set("text", lines).build();
      Outputs.printJson(
          new ResultDocument(name(), model.name(), Trophic.version(), Result.of(table)), terminal);
    } else {
      terminal.print(file.isPresent() ? "Wrote " + file.get() + "\n" : lines);
    }
    model.warnings().forEach(warning -> terminal.warn(warning.message()));
    return DONE;
  }

  static Transform transform(Optional<String> how, Model model) {
    List<Transform> all = Catalogue.installed().all(Transform.class);
    for (Transform transform : all) {
      if (how.isPresent() && transform.id().equals(how.get())) {
        return transform;
      }
    }
    List<String> fitting =
        all.stream().filter(each -> each.accepts(model)).map(Transform::id).toList();
    throw new InputException(
        how.map(id -> "There is no form \"" + id + "\"." + Hints.didYouMean(id, ids(), ""))
                .orElse("derive needs --as HOW.")
            + " The forms for "
            + model.name()
            + " are: "
            + String.join(", ", fitting)
            + ".");
  }

  /** Returns a derived model's text with another value of a parameter that the transform added. */
  private static String withValue(Model derived, String assignment) {
    Model changed = ModelValues.set(derived, List.of(assignment));
    String name =
        derived
            .parameters()
            .get(derived.parameterIndex(assignment.substring(0, assignment.indexOf('=')).strip()))
            .name();
    String line = "param " + name + " = ";
    String text =
        derived
            .text()
            .replaceFirst(
                "(?m)^" + Pattern.quote(line) + "[^\\s,]+",
                line + ModelText.of(Expr.constant(changed.value(name))));
    if (Model.parse(derived.name(), text).value(name) != changed.value(name)) {
      throw new InputException(
          "--set cannot change " + name + " here. Edit the derived text instead.");
    }
    return text;
  }
}
