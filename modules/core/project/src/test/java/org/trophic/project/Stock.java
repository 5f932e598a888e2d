package org.trophic.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;
import org.trophic.api.model.Transform;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;
import org.trophic.project.results.Results;
import org.trophic.project.store.ProjectFolder;

/** A harvested logistic stock, whose equilibria are 0 and K (1 - E/r), and what it is run with. */
public final class Stock {
  public static final Path FIXTURE = Path.of("src/test/resources/format-1");

  private Stock() {}

  public static final class Rests implements Analyzer<Rests.Settings> {
    public record Settings(@Setting(label = "Vary", range = "[0, 1]") List<Sweep> vary) {}

    @Override
    public Declaration<Settings> declaration() {
      return Declaration.of("rests", "Rests", Settings.class);
    }

    @Override
    public Result analyze(Model model, Settings settings, Context context) {
      var rows = Table.builder("rests").variables(List.of("x")).numbers("slope").texts("stability");
      double[] efforts = {model.value("E")};
      if (!settings.vary().isEmpty()) {
        efforts = settings.vary().getFirst().values();
      }
      rows.variables(List.of("E"));
      for (double effort : efforts) {
        double net = model.value("r") - effort;
        for (int sign : new int[] {1, -1}) {
          // The extinct state carries a rounding error, as a computed one would.
          double x = sign > 0 ? 1e-17 : model.value("K") * net / model.value("r");
          if (x >= 0) {
            rows.row().setVariable("x", x).setVariable("E", effort).set("slope", sign * net);
            rows.set("stability", sign * net < 0 ? "stable" : "unstable");
          }
        }
      }
      Table table = rows.build();
      Layer points = Layer.points(table.column("E").toArray(), table.column("x").toArray());
      Axis stock = Axis.state(model.states().getFirst());
      return Result.of(table)
          .withFigures(
              List.of(
                  Figure.of("rests", "Rests", Axis.parameter(model, "E"), stock, List.of(points))));
    }
  }

  private static final class Euler implements Transform {
    @Override
    public String id() {
      return "euler";
    }

    @Override
    public String title() {
      return "Euler";
    }

    @Override
    public boolean accepts(Model model) {
      return true;
    }

    @Override
    public String derive(Model model, Optional<String> parameterName) {
      String step = parameterName.orElse("h");
      return model.text().replaceFirst("x' = (.*)", "x(n+1) = x + " + step + "*($1)")
          + "param "
          + step
          + " = 1\n";
    }
  }

  private static final class Examples implements ModelProvider {
    @Override
    public List<ModelSource> models() {
      return List.of(ModelSource.resource("stock", Stock.class, "/format-1/models/stock.model"));
    }

    @Override
    public List<ProjectSource> projects() {
      return List.of(
          ProjectSource.resource("test.stock", Stock.class, "/format-1/trophic.yaml", models()));
    }
  }

  public static final Catalogue CATALOGUE =
      new Catalogue() {
        @Override
        public <T> List<T> all(Class<T> service) {
          return List.of(new Rests(), new Euler(), new Examples()).stream()
              .filter(service::isInstance)
              .map(service::cast)
              .toList();
        }

        @Override
        public Analyzer<?> analyzer(String id) {
          return id.equals("rests") ? new Rests() : Catalogue.installed().analyzer(id);
        }

        @Override
        public Model model(String id) {
          return Catalogue.installed().model(id);
        }

        @Override
        public void addListener(Runnable listener) {}

        @Override
        public void removeListener(Runnable listener) {}
      };

  public static ProjectFiles files() {
    try {
      return new ProjectFolder(FIXTURE).read();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  public static Project fixture() {
    return Project.read("", files(), CATALOGUE);
  }

  /** Returns a project of the stock, whose file goes on with the given text. */
  public static Project with(String yaml) {
    return Project.read("", files().with(ProjectFiles.MAIN, "format: 1\n" + yaml), CATALOGUE);
  }

  public static ProjectFolder copyTo(Path folder) throws IOException {
    var copy = new ProjectFolder(Files.createDirectories(folder));
    copy.create(files());
    return copy;
  }

  public static Results results(Project project) {
    return new Results(project, r -> Runner.builder().catalogue(CATALOGUE).build().execute(r));
  }
}
