package org.trophic.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Model;
import org.trophic.plugins.ModelOpener;
import org.trophic.settings.ModelValues;

/** The word MODEL of a command line: an id, a file, or "-" for standard input. */
final class ModelOperand {
  private ModelOperand() {}

  static Model open(Arguments arguments, Terminal terminal) throws IOException {
    String word = arguments.exactly("MODEL").getFirst();
    return word.equals("-")
        ? ModelOpener.read("stdin", terminal.in())
        : ModelOpener.open(Catalogue.installed(), word);
  }

  /** Opens the model, and gives it the values of {@code --set} and {@code --start}. */
  static Model openWithValues(Arguments arguments, Terminal terminal) throws IOException {
    Model model =
        ModelValues.set(open(arguments, terminal), arguments.options().get(ModelValues.SET));
    return ModelValues.start(model, arguments.options().get(ModelValues.START));
  }

  static List<String> completions(List<String> operands) {
    if (!operands.isEmpty()) {
      return List.of();
    }
    var words = new ArrayList<>(ModelOpener.ids(Catalogue.installed()));
    words.add(Command.FILES);
    return words;
  }
}
