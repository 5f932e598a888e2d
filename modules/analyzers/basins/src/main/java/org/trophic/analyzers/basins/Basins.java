package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Window;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.sweeps.PackedFates;
import org.trophic.orbits.sweeps.ParameterGrid;

/**
 * Finds the coexisting attractors, the basin of each, and the smallest perturbation (shock) that
 * leaves each basin.
 *
 * <p>Method: an orbit starts at the centre of each cell. One that matches no known attractor is
 * followed again for far longer, and counts as a new attractor only if it stays there and attracts
 * nearby orbits. Cells that are still unassigned are then followed for longer too.
 */
@ServiceProvider(service = Analyzer.class, position = 800)
public final class Basins implements Analyzer<Basins.Settings> {
  private static final String FIRST = "Following orbits";
  private static final String SECOND = "Following slow orbits";
  private static final long MOST_ORBITS = 1_000_000_000;
  private static final int ORBITS_PER_CHUNK = 256;

  /** Unassigned cells are sent out in batches, since each chunk is sent its whole batch. */
  private static final int BATCH = 65_536;

  /** The options. */
  public record Settings(
      @Setting(
              label = "Cells along each axis",
              help =
                  "The number of cells along each axis. One orbit starts at the centre of each"
                      + " cell.",
              range = "[1, 1e9]")
          OptionalInt grid,
      @Setting(label = "Window", help = "The region from which initial states are taken.")
          Window window,
      @Setting(
              label = "Slice",
              help =
                  "The two states that span the plane, such as x,z. The others keep their start values.")
          Optional<String> slice,
      @Setting(
              label = "Vary",
              help = "A parameter along which the sizes of the basins are followed.",
              range = "[0, 1]")
          List<Sweep> vary,
      @Setting(label = "Run") RunSettings run) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("basins", "Basins of attraction", Settings.class)
        .supporting(OrbitEngines.featuresBut(Feature.RATES, Feature.FRACTIONAL_ORDER))
        .describedAs(
            "Coexisting attractors, their basins, and the smallest perturbation that"
                + " leaves each basin.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    ParameterGrid values = values(model, settings, context);
    Optional<Levels> levels = Levels.of(model, values);
    int[] states = Slice.states(model, settings.slice(), levels);
    int side = side(model, states, settings, context);
    double orbits = values.size() * StrictMath.pow(side, states.length);
    if (orbits > MOST_ORBITS) {
      throw new InputException(
          ("--grid %s needs %s orbits, but this analysis follows at most %s. Use a"
                  + " smaller --grid.")
              .formatted(side, (long) orbits, MOST_ORBITS));
    }
    DefaultWindow window = values.window(settings.window(), context);
    var slice = new Slice(model, states, window.ranges(), side, levels);
    var basinOrbits = new BasinOrbits(model, settings.run(), slice.totalCount(), context);
    var assignment = new BasinAssignment(model, values, slice, basinOrbits);
    if (assignment.starts() == 0) {
      throw new InputException("Every cell exceeds a conserved total. Choose a smaller --window.");
    }
    double[] ends = Vectors.join(slice.ends(), slice.totalCount());
    boolean finished =
        context.chunks(
            Work.of(FIRST, Math.ceilDiv((int) orbits, ORBITS_PER_CHUNK), ends),
            (data, _) -> {
              PackedFates.unpack(data, assignment::add);
              context.preview(() ->
                  Result.of()
                      .withFigures(new BasinFigures(model, values, slice, assignment).all(true)));
            });
    PrimitiveIterator.OfInt open = assignment.open();
    while (finished && basinOrbits.canGoLonger() && open.hasNext()) {
      double[] batch = nextBatch(open);
      finished =
          context.chunks(
              Work.of(
                  SECOND, Math.ceilDiv(batch.length, ORBITS_PER_CHUNK), Vectors.join(ends, batch)),
              (data, _) -> PackedFates.unpack(data, assignment::add));
    }
    boolean shocks =
        finished && values.sweeps().isEmpty() && !context.isDraft() && !model.dependsOnTime();
    Result result =
        new BasinReport(model, values, slice, assignment)
            .result(
                shocks ? new Shocks(model, slice, assignment, basinOrbits).smallest() : List.of())
            .withFindings(window.findings(model))
            .withSettings(values.options())
            .withSettings(
                Options.none()
                    .with("grid", side)
                    .with("window", window.asWindow(model).toString()));
    return finished
        ? result
        : result.cutShort(
            new Warning(
                "cancelled",
                "The run was cancelled, so the sizes of the basins are based on only some of"
                    + " the cells."));
  }

  private static double[] nextBatch(PrimitiveIterator.OfInt open) {
    DoubleStream.Builder batch = DoubleStream.builder();
    for (int size = 0; size < BATCH && open.hasNext(); size++) {
      batch.add(open.nextInt());
    }
    return batch.build().toArray();
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    ParameterGrid values = values(model, settings, context);
    double[] input = work.input();
    int ends = 2 * model.states().size();
    // The number of totals follows the window, which spares most models the search for them.
    int head = ends + 1;
    Optional<Levels> levels = input[ends] > 0 ? Levels.of(model, values) : Optional.empty();
    int[] states = Slice.states(model, settings.slice(), levels);
    var slice =
        new Slice(
            model,
            states,
            Slice.ranges(input, ends),
            side(model, states, settings, context),
            levels);
    boolean longer = work.stage().equals(SECOND);
    int all = longer ? input.length - head : values.size() * slice.size();
    int[] orbits =
        IntStream.range(index * ORBITS_PER_CHUNK, Math.min(all, (index + 1) * ORBITS_PER_CHUNK))
            .map(k -> longer ? (int) input[head + k] : k)
            .filter(slice::admits)
            .toArray();
    var launches = new ArrayList<Launch>();
    for (int orbit : orbits) {
      launches.add(slice.launch(values, orbit));
    }
    List<Fate> fates =
        new BasinOrbits(model, settings.run(), slice.totalCount(), context)
            .follow(launches, longer);
    var packed = new PackedFates();
    for (int k = 0; k < orbits.length; k++) {
      packed.add(fates.get(k), orbits[k]);
    }
    return packed.toArray();
  }

  private static ParameterGrid values(Model model, Settings settings, Context context) {
    List<Sweep> vary =
        context.isDraft() ? ParameterGrid.thinned(settings.vary(), 7) : settings.vary();
    return new ParameterGrid(model, vary, 41, 10_000);
  }

  private static int side(Model model, int[] states, Settings settings, Context context) {
    int side = (model.kind() == ModelKind.MAP ? 200 : 100) / (settings.vary().isEmpty() ? 1 : 5);
    boolean line = states.length == 1;
    int chosen = settings.grid().orElse(line ? 10 * side : side);
    return context.isDraft() ? Math.min(chosen, line ? side : side / 5) : chosen;
  }
}
