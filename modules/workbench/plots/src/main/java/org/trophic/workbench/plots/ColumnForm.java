package org.trophic.workbench.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.data.DataFile;
import org.trophic.data.DataTable;
import org.trophic.observations.ColumnMatching;
import org.trophic.quantities.Quantity;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.shell.Prompt;

/** Asks which column of a table holds time, and each of a model's quantities. */
final class ColumnForm {
  private static final String NONE = "(not observed)";
  private static final String AUTOMATIC = "(automatic)";
  private static final int MOST_QUANTITIES = 14;

  private ColumnForm() {}

  /** Shows the form, and returns what the reader makes of its options, unless the user cancels. */
  static <T> Optional<T> ask(Model model, Options given, String hint, Function<Options, T> reader) {
    List<String> quantities =
        ColumnMatching.candidates(model).stream()
            .map(Quantity::name)
            .limit(MOST_QUANTITIES)
            .toList();
    DataTable table =
        DataTable.of(DataFile.ofOption(given.get(WindowData.DATA).getFirst()))
            .headedFor(quantities, List.of());
    List<String> columns =
        IntStream.range(0, table.names().size())
            .filter(table::holdsValues)
            .mapToObj(table.names()::get)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    var prompt = new Prompt("Match Columns");
    JComboBox<String> time =
        prompt.choice(
            "Time",
            headed(AUTOMATIC, columns),
            given.get("time-column").stream().findFirst().orElse(AUTOMATIC));
    var boxes = new LinkedHashMap<String, JComboBox<String>>();
    for (String name : quantities) {
      String present =
          given.get("observe").stream()
              .filter(pair -> pair.startsWith(name + "="))
              .map(pair -> pair.substring(name.length() + 1))
              .findFirst()
              .orElse(name);
      boxes.put(
          name,
          prompt.choice(
              name,
              headed(NONE, columns),
              table.find(present).stream().findFirst().map(table.names()::get).orElse(NONE)));
    }
    JTextField rows = prompt.text("Only rows with", String.join("; ", given.get("where")));
    rows.putClientProperty("JTextField.placeholderText", "such as site=north");
    JComboBox<String> decimal =
        prompt.choice(
            "Decimal mark",
            List.of(AUTOMATIC, "point", "comma"),
            given.get("decimal").stream().findFirst().orElse(AUTOMATIC));
    return prompt.ask(
        hint,
        () -> {
          var pairs =
              new ArrayList<>(
                  given.get("observe").stream()
                      .filter(pair ->
                          quantities.stream().noneMatch(name -> pair.startsWith(name + "=")))
                      .toList());
          boxes.forEach((name, box) -> {
            boolean none = box.getSelectedIndex() == 0;
            if (!none || !table.find(name).isEmpty()) {
              pairs.add(name + "=" + (none ? "" : box.getSelectedItem()));
            }
          });
          Options options = Analyses.replaced(given, "observe", pairs);
          options = Analyses.replaced(options, "time-column", chosen(time));
          options = Analyses.replaced(options, "decimal", chosen(decimal));
          List<String> conditions =
              Stream.of(rows.getText().split(";", -1))
                  .map(String::strip)
                  .filter(each -> !each.isEmpty())
                  .toList();
          return reader.apply(Analyses.replaced(options, "where", conditions));
        });
  }

  private static List<String> chosen(JComboBox<String> box) {
    return box.getSelectedIndex() == 0 ? List.of() : List.of(String.valueOf(box.getSelectedItem()));
  }

  private static List<String> headed(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
