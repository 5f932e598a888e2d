package example.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** Steps that a map takes to return to each stable equilibrium after all populations are cut. */
@ServiceProvider(service = Analyzer.class)
public final class Recovery implements Analyzer<Recovery.Settings> {
  public record Settings(
      @Setting(label = "Share removed", byDefault = "0.1", range = "(0, 1)") double shock,
      @Setting(label = "Share of the gap left", byDefault = "0.01", range = "(0, 1)") double gap,
      @Setting(label = "Steps to wait", byDefault = "10000", range = "[1, 1e6]") int patience) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("example.recovery", "Recovery time", Settings.class)
        .describedAs("The steps back to each stable equilibrium after all populations are cut.")
        .accepting(ModelKind.MAP);
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    Result equilibria = context.run("equilibria", model, Options.none());
    Table rests = equilibria.table("equilibria");
    var table = Table.builder("recovery").states(model).integers("steps").texts("status");
    var lines = new ArrayList<Layer>();
    for (int row : rests.rowsWhere("stability", "stable")) {
      double[] rest = rests.state(model, row);
      double[] shocked = Arrays.stream(rest).map(x -> x * (1 - settings.shock())).toArray();
      double cut = distance(shocked, rest);
      double[] gaps =
          model
              .withStart(shocked)
              .orbit()
              .limit(settings.patience() + 1)
              .mapToDouble(state -> distance(state, rest))
              .takeWhile(gap -> Double.isNaN(gap) || gap > settings.gap() * cut)
              .toArray();
      table.row().setStates(rest);
      if (gaps.length <= settings.patience()) {
        table.set("steps", gaps.length).set("status", "ok");
      } else {
        table.set("status", Double.isFinite(gaps[gaps.length - 1]) ? "undecided" : "diverged");
      }
      double[] steps = IntStream.range(0, gaps.length).asDoubleStream().toArray();
      lines.add(Layer.line(steps, gaps).with(Look.plain().coloured(lines.size())));
      context.checkpoint();
    }
    Axis gap = Axis.of(Axis.Role.QUANTITY, "", "distance from equilibrium").logarithmic(true);
    // If the search may have missed an equilibrium, this table may lack a row.
    return Result.of(table.build())
        .withFigures(List.of(Figure.of("recovery", "Recovery", Axis.time(), gap, lines)))
        .withFindings(lines.isEmpty() ? List.of("No equilibrium is stable.") : List.of())
        .restingOn(equilibria);
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).reduce(0, StrictMath::hypot);
  }
}
