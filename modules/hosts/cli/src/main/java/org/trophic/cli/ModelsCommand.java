package org.trophic.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.Trophic;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.jobs.Failures;
import org.trophic.plugins.ModelOpener;

/** {@code trophic models}. */
@ServiceProvider(service = Command.class, position = 100)
public final class ModelsCommand implements Command {
  @Override
  public String name() {
    return "models";
  }

  @Override
  public String usage() {
    return "";
  }

  @Override
  public String summary() {
    return "Lists the installed models.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(Flag.JSON);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    arguments.exactly();
    Catalogue catalogue = Catalogue.installed();
    TableBuilder table =
        Table.builder("models").texts("id", "kind").integers("states").texts("title");
    for (String id : ModelOpener.ids(catalogue)) {
      try {
        Model model = catalogue.model(id);
        table.row().set("id", id).set("kind", model.kind().name().toLowerCase(Locale.ROOT));
        table.set("states", model.states().size()).set("title", model.title());
      } catch (RuntimeException e) {
        terminal.warn("The model " + id + " cannot be read. " + Failures.describe(e));
      }
    }
    if (arguments.has(Flag.JSON.name())) {
      Outputs.printJson(
          new ResultDocument(name(), "", Trophic.version(), Result.of(table.build())), terminal);
    } else {
      terminal.print(TableText.whole(table.build()));
    }
    return DONE;
  }
}
