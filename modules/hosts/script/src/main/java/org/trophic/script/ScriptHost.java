package org.trophic.script;

import java.io.IOException;
import java.nio.file.Path;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.internal.Host;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.export.Export;
import org.trophic.export.ExportOptions;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;
import org.trophic.plugins.ModelOpener;

/** Serves {@link Trophic} with the same code as the command line, and so with the same digits. */
@ServiceProvider(service = Host.class)
public final class ScriptHost implements Host {
  @Override
  public Model model(String idOrFile) {
    return ModelOpener.open(Catalogue.installed(), idOrFile);
  }

  @Override
  public Result run(String analysis, Model model, Options options) {
    return Runner.run(new Request(analysis, model, options));
  }

  @Override
  public void write(Result result, Path file, Options options) throws IOException {
    for (String name : options.names()) {
      if (!ExportOptions.NAMES.contains(name)) {
        throw new InputException(
            "A file has no option "
                + name
                + ". Its options are: "
                + String.join(", ", ExportOptions.NAMES));
      }
    }
    Export.write(
        new ResultDocument("", "", Trophic.version(), result), ExportOptions.parse(options), file);
  }
}
