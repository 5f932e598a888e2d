package org.trophic.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Trophic;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;

/** {@code trophic show MODEL}. What it adds to the text is comments, so the output is a model. */
@ServiceProvider(service = Command.class, position = 200)
public final class ShowCommand implements Command {
  @Override
  public String name() {
    return "show";
  }

  @Override
  public String usage() {
    return "MODEL";
  }

  @Override
  public String summary() {
    return "Prints a model's text, with its conditions and the analyses that suit it as comments.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag("set", Flag.SET.value(), "Parameter values at which the conditions are tested."),
        Flag.JSON);
  }

  @Override
  public List<String> completions(List<String> operands) {
    return ModelOperand.completions(operands);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    Model model = ModelOperand.openWithValues(arguments, terminal);
    if (arguments.has(Flag.JSON.name())) {
      Outputs.printJson(
          new ResultDocument(name(), model.name(), Trophic.version(), tables(model)), terminal);
    } else {
      String at = String.join(",", arguments.options().get("set"));
      terminal.print(model.text().stripTrailing() + "\n\n" + comments(model, at, terminal.width()));
    }
    model.warnings().forEach(warning -> terminal.warn(warning.message()));
    return DONE;
  }

  private static String comments(Model model, String at, int width) {
    var lines = new ArrayList<String>();
    List<String> states = model.states().stream().map(Variable::name).toList();
    lines.add("A " + kind(model) + " in " + String.join(", ", states) + ".");
    for (Term condition : model.conditions()) {
      lines.add(
          "The condition "
              + condition.name()
              + (holds(model, condition) ? " holds" : " does not hold")
              + (at.isEmpty() ? "." : " at " + at + "."));
    }
    List<String> analyses =
        Main.analyses().stream()
            .filter(each -> each.declaration().suits(model))
            .map(Command::name)
            .toList();
    if (!analyses.isEmpty()) {
      lines.add("Analyses: " + String.join(", ", analyses) + ".");
    }
    var text = new StringBuilder();
    for (String line : lines) {
      TerminalText.wrapped(line, "", 2, width - 2)
          .lines()
          .forEach(part -> text.append("# " + part + "\n"));
    }
    return text.toString();
  }

  private static String kind(Model model) {
    return model.kind().name().toLowerCase(Locale.ROOT);
  }

  private static boolean holds(Model model, Term condition) {
    double value = model.evaluator(List.of(condition.expr())).at(model.inputs(model.start(), 0))[0];
    return value != 0 && !Double.isNaN(value);
  }

  private static Result tables(Model model) {
    TableBuilder about =
        Table.builder("model").texts("title", "kind", "description", "citation", "text");
    about.row().set("title", model.title()).set("kind", kind(model)).set("text", model.text());
    about.set("description", model.description()).set("citation", model.citation());
    TableBuilder conditions = Table.builder("conditions").texts("name").booleans("holds");
    for (Term condition : model.conditions()) {
      conditions.row().set("name", condition.name()).set("holds", holds(model, condition));
    }
    return Result.of(
            about.build(),
            variables("states", model.states(), model.start()),
            variables("parameters", model.parameters(), model.values()),
            conditions.build())
        .withWarnings(model.warnings());
  }

  private static Table variables(String name, List<Variable> variables, double[] values) {
    TableBuilder table =
        Table.builder(name).texts("name").numbers("value", "from", "to").texts("label");
    for (int i = 0; i < values.length; i++) {
      Variable variable = variables.get(i);
      table
          .row()
          .set("name", variable.name())
          .set("value", values[i])
          .set("label", variable.label());
      table.set("from", variable.range().map(Range::from).orElse(Double.NaN));
      table.set("to", variable.range().map(Range::to).orElse(Double.NaN));
    }
    return table.build();
  }
}
