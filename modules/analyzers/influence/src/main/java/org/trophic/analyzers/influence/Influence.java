package org.trophic.analyzers.influence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.observations.DataSettings;
import org.trophic.orbits.RunSettings;
import org.trophic.simulation.Response;
import org.trophic.simulation.Simulator;

/** How much each parameter matters to a quantity: near the present values, or over ranges. */
@ServiceProvider(service = Analyzer.class, position = 1360)
public final class Influence implements Analyzer<Influence.Settings> {
  /** The kind of index. */
  public enum Method {
    LOCAL,
    PRCC,
    SOBOL
  }

  /** The options. */
  public record Settings(
      @Setting(
              label = "Quantity",
              help =
                  "A state, an output or an expression. By default the first output, or else the first state.")
          Optional<String> of,
      @Setting(
              label = "Taken at",
              help =
                  "The end of the run, the equilibrium that the start reaches, or the mean or an extreme of its attractor."
                      + " By default the end if a length is given, and else the equilibrium if there is one.")
          Optional<Response.At> at,
      @Setting(
              label = "Method",
              help =
                  "Elasticities, partial rank correlations or Sobol indices. By default local, or sobol with --vary.")
          Optional<Method> method,
      @Setting(
              label = "Vary",
              help =
                  "The range from which an uncertain parameter is drawn. By default all are drawn within 20% of their values.",
              range = "[0, 200]")
          List<Sweep> vary,
      @Setting(
              label = "Samples",
              help = "The size of the sample. By default it grows until the intervals are narrow.",
              range = "[32, 4194304]")
          OptionalInt samples,
      @Setting(label = "Run") RunSettings run,
      @Setting(label = "Data for inputs") DataSettings data) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("influence", "Influence of parameters", Settings.class)
        .supporting(Simulator.features())
        .suiting(model -> !model.parameters().isEmpty())
        .describedAs("Which parameters matter to a quantity: elasticities, PRCC or Sobol indices.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    Study study = Study.chosen(model, settings, context);
    Result result =
        switch (study.method) {
          case LOCAL -> new Elasticities(study).result();
          case PRCC -> new RankCorrelations(study).result();
          case SOBOL -> new SobolIndices(study).result();
        };
    return study.finish(result);
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    double[] input = work.input();
    Study study = Study.unpacked(model, settings, input, context);
    double[] rest = Arrays.copyOfRange(input, Study.NUMBERS, input.length);
    return study.method == Method.PRCC
        ? RankCorrelations.chunk(study, rest, index)
        : SobolIndices.chunk(study, rest, index);
  }
}
