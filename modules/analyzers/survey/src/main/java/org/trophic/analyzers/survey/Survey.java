package org.trophic.analyzers.survey;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;

/** The whole analysis that a paper would do by hand, from nothing but a model's text. */
@ServiceProvider(service = Analyzer.class, position = 2000)
public final class Survey implements Analyzer<Survey.Settings> {
  /** The options. */
  public record Settings(
      @Setting(
              label = "Seconds for each analysis",
              help = "An analysis that takes longer is left out, and the report says so.",
              byDefault = "60",
              range = "(0, 1e6]")
          double budget,
      @Setting(
              label = "Parameters followed",
              help =
                  "The number of parameters to follow: those that have a range, or else those"
                      + " that matter most.",
              byDefault = "6",
              range = "[0, 100]")
          int parameters) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("survey", "Survey", Settings.class)
        .supporting(Feature.SPACE, Feature.DELAYS, Feature.FRACTIONAL_ORDER, Feature.RATES)
        .describedAs(
            "Every analysis that applies, as one report: use --out FILE.html or FILE.tex.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    if (context.isDraft()) {
      return Result.of().withFindings(List.of("The survey will run once the slider stops moving."));
    }
    var report =
        new SurveyReport(model, context, Duration.ofNanos((long) (1e9 * settings.budget())));
    try {
      new SurveySections(Space.localKinetics(model), report, context)
          .follow(model, settings.parameters());
      return report.result();
    } catch (CancellationException _) {
      return report
          .result()
          .cutShort(
              new Warning("cancelled", "The survey was stopped, and lacks its later sections."));
    }
  }
}
