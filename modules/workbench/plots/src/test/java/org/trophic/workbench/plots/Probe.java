package org.trophic.workbench.plots;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** An analyzer that notes each of its runs, and that a test can hold up. */
@ServiceProvider(service = Analyzer.class)
public final class Probe implements Analyzer<Probe.Settings> {
  public record Settings(
      @Setting(label = "Vary", range = "[0, 2]") List<Sweep> vary,
      @Setting(label = "Window") Window window,
      @Setting(label = "Steps", kinds = ModelKind.MAP) OptionalInt steps,
      @Setting(label = "Flag") boolean flag) {}

  /** Entries such as "draft 2.0" and "full 2.0", with the value of the parameter b. */
  public static final List<String> RUNS = new CopyOnWriteArrayList<>();

  public static volatile boolean blocked;

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("probe", "Probe", Settings.class);
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    RUNS.add((context.isDraft() ? "draft " : "full ") + model.value("b"));
    while (blocked) {
      context.checkpoint();
      java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
    }
    if (model.value("b") < 0) {
      throw new InputException("b is negative");
    }
    return Result.of(
        Table.of("probe", List.of(Column.numbers("b", new double[] {model.value("b")}))));
  }
}
