package org.trophic.analyzers.sensitivity;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.dynamics.NoiseSwitch;
import org.trophic.dynamics.noise.Silence;

/**
 * The covariance that weak noise gives around the stable equilibrium or cycle reached from the
 * start, beside a simulation.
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
              help = "The share of the cloud that an ellipse or a band is to hold.",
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
        .suiting(model -> !model.noises().isEmpty());
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    if (!new NoiseSwitch(model).isOn(model.values())) {
      return Report.empty().withFindings(List.of(Silence.advice(model)));
    }
    try {
      var tours = new Tours(model, context);
      Prediction prediction = Prediction.of(tours.fromStart());
      Cloud cloud = Cloud.simulate(model, prediction, settings.seed(), context);
      return new Report(model, prediction, cloud)
          .result()
          .withFindings(tours.findings())
          .withFigures(new Pictures(model, prediction, cloud, settings.confidence()).all());
    } catch (NoPrediction reason) {
      String message =
          reason.getMessage() + " The analysis \"noise\" gives the statistics by simulation.";
      return Report.empty()
          .withFindings(List.of(message))
          .incomplete(new Warning("no-prediction", message));
    }
  }
}
