package org.trophic.cli;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;

/** Squares the values of a sweep, slowly or badly if asked to. */
@ServiceProvider(service = Analyzer.class)
public final class Squares implements Analyzer<Squares.Settings> {
  enum Fault {
    NONE,
    BUG,
    MEMORY,
    NOISY
  }

  record Settings(
      @Setting(label = "Parameter", range = "[1, 1]") List<Sweep> vary,
      @Setting(label = "Milliseconds for each value", byDefault = "0", range = "[0, 1000]") int nap,
      @Setting(label = "What goes wrong", byDefault = "none") Fault fault,
      @Setting(label = "Hides the option of figures", byDefault = "1") double angle) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("squares", "Squares", Settings.class)
        .describedAs("The square of each value.")
        .accepting(ModelKind.MAP);
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    double[] values = settings.vary().getFirst().orCount(3).values();
    String name = settings.vary().getFirst().parameter();
    var table = Table.builder("squares").variables(List.of(name)).numbers("square");
    boolean whole =
        context.chunks(
            Work.of("Squaring", values.length, values),
            (data, i) -> table.row().setVariable(name, values[i]).set("square", data[0]));
    Result result = Result.of(table.build()).withFindings(List.of("Squares are never negative."));
    return whole ? result : result.cutShort(new Warning("cancelled", "Stopped early."));
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    LockSupport.parkNanos(settings.nap() * 1_000_000L);
    switch (settings.fault()) {
      case BUG -> throw new IllegalStateException("a slip");
      case MEMORY -> throw new OutOfMemoryError("Java heap space");
      case NOISY -> System.out.println("chatter");
      case NONE -> {}
    }
    double value = work.input()[index];
    return new double[] {settings.angle() * value * value};
  }
}
