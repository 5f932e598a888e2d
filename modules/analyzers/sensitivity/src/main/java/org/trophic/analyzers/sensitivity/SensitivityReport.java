package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Words;

/** The tables and sentences of a prediction. */
record SensitivityReport(Model model, Prediction prediction, SimulatedStates cloud) {
  /** A simulated spread beyond this factor of the predicted one is more than chance. */
  private static final double POOR = 1.25;

  static Result empty() {
    return Result.of(covarianceTable().build());
  }

  private static TableBuilder covarianceTable() {
    return Table.builder("covariance").texts("row", "column").numbers("value").integers("point");
  }

  /** Returns the indices of the states that are not lags. */
  static int[] shown(Model model) {
    return IntStream.range(0, model.states().size())
        .filter(i -> !model.states().get(i).isLag())
        .toArray();
  }

  private String name(int state) {
    return model.states().get(state).name();
  }

  Result result() {
    LinearisedAttractor linearised = prediction.attractor();
    TableBuilder covariance = covarianceTable();
    TableBuilder attractor =
        Table.builder("attractor").integers("point").numbers("t").states(model);
    int[] shown = shown(model);
    for (int k = 0; k < linearised.points().size(); k++) {
      attractor
          .row()
          .set("point", k + 1)
          .set("t", k * linearised.spacing())
          .setStates(linearised.points().get(k));
      for (int i : shown) {
        for (int j : shown) {
          covariance
              .row()
              .set("row", name(i))
              .set("column", name(j))
              .set("value", prediction.covariances().get(k)[i][j])
              .set("point", k + 1);
        }
      }
    }
    double[] predicted =
        IntStream.range(0, model.states().size()).mapToDouble(this::predictedSpread).toArray();
    double[] simulated = cloud.spread(linearised);
    TableBuilder spread =
        Table.builder("spread").texts("variable").numbers("predicted", "simulated");
    for (int i : shown) {
      spread
          .row()
          .set("variable", name(i))
          .set("predicted", predicted[i])
          .set("simulated", simulated[i]);
    }
    var findings = new ArrayList<>(List.of(headline(predicted)));
    var warnings = new ArrayList<Warning>();
    compare(predicted, simulated, findings, warnings);
    return Result.of(covariance.build(), spread.build(), attractor.build())
        .withFindings(findings)
        .withWarnings(warnings);
  }

  private double predictedSpread(int state) {
    return Math.sqrt(
        Math.max(
            0,
            prediction.covariances().stream()
                .mapToDouble(w -> w[state][state])
                .average()
                .orElseThrow()));
  }

  private String headline(double[] predicted) {
    LinearisedAttractor linearised = prediction.attractor();
    String where =
        linearised.shape() == LinearisedAttractor.Shape.EQUILIBRIUM
            ? "Around the equilibrium " + Words.state(model, linearised.points().getFirst())
            : "%s the cycle of period %s"
                .formatted(
                    linearised.velocities().isEmpty() ? "Around" : "Across",
                    Words.number(linearised.period()));
    return "%s, the predicted standard deviations%s are %s."
        .formatted(
            where,
            linearised.shape() == LinearisedAttractor.Shape.EQUILIBRIUM
                ? ""
                : ", over all its points,",
            Words.state(model, predicted));
  }

  private void compare(
      double[] predicted, double[] simulated, List<String> findings, List<Warning> warnings) {
    double[] scales = Scales.of(model);
    var ratios =
        IntStream.of(shown(model))
            .filter(i -> predicted[i] > 1e-12 * scales[i] && !cloud.states().isEmpty())
            .mapToDouble(i -> Math.rint(100 * simulated[i] / predicted[i]) / 100)
            .summaryStatistics();
    if (ratios.getCount() > 0) {
      findings.add(
          "Simulated paths spread %s%s times as widely as predicted."
              .formatted(
                  Words.number(ratios.getMin()),
                  ratios.getMin() == ratios.getMax()
                      ? ""
                      : " to " + Words.number(ratios.getMax())));
    }
    if (cloud.diverged() > 0) {
      warnings.add(
          new Warning(
              "diverged",
              "%s of %s simulated paths diverged, and are left out."
                  .formatted(cloud.diverged(), SimulatedStates.PATHS)));
    }
    if (!cloud.settled()) {
      warnings.add(
          new Warning(
              "not-stationary",
              ("Deviations decay over a time of %s, too slowly for the simulation, so the"
                      + " cloud may be too small.")
                  .formatted(Words.number(prediction.memory()))));
    } else if (ratios.getMax() > POOR || ratios.getMin() < 1 / POOR) {
      warnings.add(
          new Warning(
              "nonlinear",
              "The simulation does not confirm the linear prediction: the noise is too"
                  + " strong, or a bifurcation is too near."));
    }
  }
}
