package org.trophic.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Model;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** An analyzer whose chunks do what a test says. Its table holds the first number of each. */
record Scripted(String id, Step step) implements Analyzer<Scripted.Settings> {
  static final Model MODEL = Model.parse("x(n+1) = r*x\nparam r = 1\nstate x = 1");

  record Settings(@Setting(label = "Chunks", byDefault = "1") int count) {}

  interface Step {
    double[] at(int index, Model model, Context context);
  }

  /** Installs an analyzer whose chunks each give one number, and returns a request for it. */
  static Request install(int count, Step step) {
    var analyzer = new Scripted("scripted-" + Installed.ALL.size(), step);
    Installed.ALL.add(analyzer);
    return new Request(analyzer.id, MODEL, Options.none().with("count", count));
  }

  static double[] numbers(Result result) {
    return result.table("numbers").column("number").toArray();
  }

  /** Waits inside a chunk, as a long loop would. */
  static void spin(Context context, BooleanSupplier until) {
    waitUntil(() -> {
      context.checkpoint();
      return until.getAsBoolean();
    });
  }

  static void waitUntil(BooleanSupplier condition) {
    long limit = System.nanoTime() + 60_000_000_000L;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > limit) {
        throw new AssertionError("The condition never held");
      }
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of(id, id, Settings.class);
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    var found = new ArrayList<Double>();
    context.chunks(
        Work.of("Counting", settings.count(), 7),
        (data, _) -> {
          found.add(data[0]);
          context.preview(() -> result(found));
        });
    return result(found);
  }

  private static Result result(List<Double> found) {
    double[] cells = found.stream().mapToDouble(number -> number).toArray();
    return Result.of(Table.of("numbers", List.of(Column.numbers("number", cells))));
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    return step.at(index, model, context);
  }

  /** The catalogue of these tests. */
  @ServiceProvider(service = Catalogue.class)
  public static final class Installed implements Catalogue {
    static final List<Object> ALL = new CopyOnWriteArrayList<>();

    @Override
    public <T> List<T> all(Class<T> service) {
      return ALL.stream().filter(service::isInstance).map(service::cast).toList();
    }

    @Override
    public Analyzer<?> analyzer(String id) {
      return all(Scripted.class).stream()
          .filter(each -> each.id.equals(id))
          .findFirst()
          .orElseThrow(() -> new InputException("There is no " + id));
    }

    @Override
    public Model model(String id) {
      return MODEL;
    }

    @Override
    public void addListener(Runnable listener) {}

    @Override
    public void removeListener(Runnable listener) {}
  }
}
