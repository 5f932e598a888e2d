package org.trophic.analyzers.noise;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Work;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.observations.DataLayers;
import org.trophic.observations.DataSettings;
import org.trophic.observations.Dataset;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.paths.NoNoiseAdvice;
import org.trophic.orbits.paths.PathSource;

/** The statistics of an ensemble of noisy paths: alone, along parameters, or pooled over them. */
@ServiceProvider(service = Analyzer.class, position = 900)
public final class NoiseAnalyzer implements Analyzer<NoiseAnalyzer.Settings> {
  /** The paths that the moments and histograms cover. */
  public enum Among {
    FINITE,
    SURVIVORS
  }

  /** The options. */
  public record Settings(
      @Setting(label = "Vary", help = "The parameters to vary, if any.", range = "[0, 2]")
          List<Sweep> vary,
      @Setting(
              label = "Pool",
              help = "Takes one sample over all the varied values.",
              byDefault = "false")
          boolean pool,
      @Setting(
              label = "Paths",
              help =
                  "The number of paths for each parameter value. By default 256, or 32 in a sweep.",
              range = "[1, 1e9]")
          OptionalInt paths,
      @Setting(
              label = "Paths counted",
              help =
                  "The paths that the statistics cover: those that never diverged, or those that"
                      + " also never went extinct or negative.",
              byDefault = "finite")
          Among among,
      @Setting(
              label = "Bins",
              help = "The largest number of bars in a histogram.",
              byDefault = "60",
              range = "[2, 1000]")
          int bins,
      @Setting(
              label = "Spacing of the bands",
              help = "The steps or time between two rows of the bands.",
              range = "(0, 1e15]")
          OptionalDouble every,
      @Setting(
              label = "Burst size",
              help = "The amplitude that starts a burst. By default it is found from the paths.",
              range = "(0, 1e300]")
          OptionalDouble burst,
      @Setting(label = "Run") RunSettings run,
      @Setting(label = "Data") DataSettings data) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("noise", "Noise statistics", Settings.class)
        .supporting(Dataset.withInputs(PathSource.samplePathFeatures()))
        .describedAs("Moments, histograms, quantile bands, escapes and bursts of many noisy paths.")
        .suiting(model -> !model.noises().isEmpty() || !Rates.of(model).isEmpty());
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    Result result =
        simulate(Dataset.driven(model, settings.data()), overData(model, settings), context);
    return Dataset.of(model, settings.data(), Optional.empty())
        .map(data -> DataLayers.over(result, data, false))
        .orElse(result);
  }

  /**
   * Data begin at time 0, so by default no transient is dropped, and the paths last as long as they
   * do.
   */
  private static Settings overData(Model model, Settings given) {
    Optional<Dataset> data = Dataset.of(model, given.data(), Optional.empty());
    if (data.isEmpty()) {
      return given;
    }
    RunSettings lasting = data.get().covered(given.run(), model.kind());
    return new Settings(
        given.vary(),
        given.pool(),
        given.paths(),
        given.among(),
        given.bins(),
        given.every(),
        given.burst(),
        lasting,
        given.data());
  }

  private static Result simulate(Model model, Settings settings, Context context) {
    var design = new EnsembleDesign(model, settings, context);
    if (!design.hasNoise()) {
      return Result.of()
          .withTables(new EnsembleTables(design).build())
          .withFindings(List.of(NoNoiseAdvice.advice(design.grid.modelAt(design.grid.size() - 1))));
    }
    Ensemble ensemble = Ensemble.plan(design, context);
    var merger = new ChunkMerger(ensemble);
    boolean finished =
        context.chunks(
            ensemble.work(),
            (data, index) -> {
              merger.add(new Packet(data), index);
              context.preview(merger::result);
            });
    merger.close();
    List<String> varied = settings.vary().stream().map(Sweep::parameter).toList();
    Result result =
        merger
            .result()
            .withFindings(ConservedTotals.of(model, varied).findings())
            .withSettings(ensemble.options());
    return finished
        ? result
        : result.cutShort(
            new Warning(
                "cancelled",
                "The run was cancelled after %s of %s paths."
                    .formatted(merger.pathsDone(), design.allPaths())));
  }

  @Override
  public double[] chunk(Model given, Settings asked, Work work, int index, Context context) {
    Settings settings = overData(given, asked);
    Model model = Dataset.driven(given, settings.data());
    return new PathChunk(
            Ensemble.of(new EnsembleDesign(model, settings, context), work, context),
            index,
            context)
        .run();
  }
}
