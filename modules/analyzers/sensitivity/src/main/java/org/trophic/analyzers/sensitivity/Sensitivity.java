package org.trophic.analyzers.sensitivity;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.orbits.NoiseSwitch;
import org.trophic.orbits.paths.NoNoiseAdvice;

/**
 * The covariance that weak noise gives around the stable equilibrium or cycle reached from the
 * start, compared with a simulation.
 *
 * <p>Method: the equations are linearised along the attractor, and the periodic Lyapunov equation
 * is solved. On an autonomous flow's cycle the phase diffuses without bound, so only the deviations
 * across the cycle count.
 *
 * <p>Source: Bashkirtseva and Ryashko, Mathematics and Computers in Simulation 66 (2004), 55-67.
 *
 * <p>Fails near a bifurcation, and where the noise is strong. The simulation shows that.
 */
@ServiceProvider(service = Analyzer.class, position = 950)
public final class Sensitivity implements Analyzer<Sensitivity.Settings> {
  /** The options. */
  public record Settings(
      @Setting(
              label = "Confidence",
              help =
                  "The fraction of the simulated states that a confidence ellipse or band should"
                      + " contain.",
              byDefault = "0.95",
              range = "[0.01, 0.9999]")
          double confidence,
      @Setting(
              label = "Seed",
              help = "The same seed gives the same cloud.",
              byDefault = "1",
              range = "[0, 1e15]")
          long seed) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("sensitivity", "Stochastic sensitivity", Settings.class)
        .describedAs(
            "The linear prediction of the noise around a stable equilibrium or cycle, over a simulated cloud.")
        .supporting(Feature.RATES)
        .suiting(model -> !model.noises().isEmpty() || !Rates.of(model).isEmpty());
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    if (!new NoiseSwitch(model).isOn(model.values())) {
      return SensitivityReport.empty().withFindings(List.of(NoNoiseAdvice.advice(model)));
    }
    try {
      var lineariser = new AttractorLineariser(model, context);
      Prediction prediction = Prediction.of(lineariser.fromStart());
      SimulatedStates cloud = SimulatedStates.simulate(model, prediction, settings.seed(), context);
      return new SensitivityReport(model, prediction, cloud)
          .result()
          .withFindings(lineariser.findings())
          .withFindings(cloud.findings())
          .withFigures(
              new SensitivityFigures(model, prediction, cloud, settings.confidence()).all());
    } catch (NoPrediction reason) {
      String message =
          reason.getMessage() + " The analysis \"noise\" gives the statistics by simulation.";
      return SensitivityReport.empty()
          .withFindings(List.of(message))
          .incomplete(new Warning("no-prediction", message));
    }
  }
}
