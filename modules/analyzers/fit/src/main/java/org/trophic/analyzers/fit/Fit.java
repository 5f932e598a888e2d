package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.observations.DataSettings;
import org.trophic.simulation.Response;
import org.trophic.simulation.Simulator;

/** Estimates parameters and start values from data, with their profile-likelihood intervals. */
@ServiceProvider(service = Analyzer.class, position = 1350)
public final class Fit implements Analyzer<Fit.Settings> {
  /** How often the profiles may reveal a better optimum, from which they are computed again. */
  private static final int MOST_RESTARTS = 3;

  /** How the intervals are found. */
  public enum Intervals {
    PROFILE,
    ASYMPTOTIC
  }

  /** The options. */
  public record Settings(
      @Setting(label = "Data") DataSettings data,
      @Setting(
              label = "Unknowns",
              help =
                  "The parameters to estimate, and the states whose start values are unknown, each"
                      + " with optional bounds: r=0:2,K,y. By default all that are not zero.",
              range = "[0, 200]")
          List<String> free,
      @Setting(
              label = "Errors",
              help = "How the observations scatter about the model.",
              byDefault = "normal")
          Errors error,
      @Setting(
              label = "One step ahead",
              help = "Predicts each observation from the one before, for errors in the process.",
              byDefault = "false",
              kinds = ModelKind.MAP)
          boolean oneStep,
      @Setting(
              label = "Treatments",
              help =
                  "A column whose values divide the rows into treatments, which share their parameters.")
          Optional<String> by,
      @Setting(
              label = "Separate",
              help =
                  "Parameters that have a value of their own in each treatment, as start values do.",
              range = "[0, 200]")
          List<String> separate,
      @Setting(
              label = "Quantity",
              help = "An output or expression to estimate with its interval, such as msy=r*K/4.",
              range = "[0, 12]")
          List<String> quantity,
      @Setting(
              label = "Quantities at",
              help =
                  "Where a quantity that uses states is taken: at the data's last time, or in the long run.",
              byDefault = "end")
          Response.At at,
      @Setting(
              label = "Intervals",
              help = "Asymptotic ones are quicker, and less accurate.",
              byDefault = "profile")
          Intervals intervals,
      @Setting(
              label = "Starts",
              help =
                  "The number of searches, of which the first begins at the model's values. By default it grows until several agree.",
              range = "[1, 10000]")
          OptionalInt starts,
      @Setting(
              label = "Seed",
              help = "Chooses the starts of the searches.",
              byDefault = "1",
              range = "[0, 1e15]")
          long seed) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("fit", "Fit to data", Settings.class)
        .supporting(Simulator.features())
        .describedAs("The values that best explain a table of data, with their intervals.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    var problem = new FitProblem(model, settings, context);
    List<Derived> derived = Derived.all(problem, settings, context);
    var search = new GlobalSearch(problem, settings, context);
    Estimate estimate = search.run();
    List<Profile> profiles = List.of();
    for (int restart = 0;
        restart <= MOST_RESTARTS && hasProfiles(settings, estimate, context);
        restart++) {
      profiles = Profiles.run(problem, estimate, derived.size(), context);
      Optional<double[]> better = Profile.betterOptimum(profiles);
      if (better.isEmpty() || restart == MOST_RESTARTS) {
        break;
      }
      estimate = search.improved(better.get());
    }
    return new FitReport(problem, search, estimate, derived, profiles).result();
  }

  private static boolean hasProfiles(Settings settings, Estimate estimate, Context context) {
    return settings.intervals() == Intervals.PROFILE && !context.isDraft() && !estimate.isExact();
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    var problem = new FitProblem(model, settings, context);
    return work.stage().equals(Profiles.STAGE)
        ? Profiles.chunk(problem, Derived.all(problem, settings, context), work.input(), index)
        : GlobalSearch.chunk(problem, work.input(), index);
  }

  /** Runs the chunks of a stage. Part of a search is no estimate, so a stop gives no result. */
  static List<double[]> chunks(Work work, Context context) {
    var chunks = new ArrayList<double[]>();
    if (!context.chunks(work, (data, _) -> chunks.add(data))) {
      throw new CancellationException();
    }
    return chunks;
  }
}
