package org.trophic.analyzers.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.orbits.Trace;

/**
 * The one-sided power spectral density of each state, whose integral over frequency is its
 * variance.
 *
 * <p>Method: the mean of the periodograms of half-overlapping segments, each with its mean removed
 * and under a Hann window. Uneven times are first interpolated linearly. A transient counts as
 * signal, so drop it.
 *
 * <p>Source: Welch, IEEE Transactions on Audio and Electroacoustics 15 (1967), 70-73.
 */
final class PowerSpectrum {
  private static final int SHORTEST = 16;
  private static final int LONGEST = 4096;
  private static final int MOST_DRAWN = 6;

  private PowerSpectrum() {}

  /** Adds the table and figure {@code spectrum}, if the trace is long enough to have one. */
  static Result addTo(Result result, Model model, Trace trace, Optional<double[]> stepTimes) {
    double[] times = stepTimes.orElse(trace.times());
    if (times.length < SHORTEST || times[0] == times[times.length - 1]) {
      return result;
    }
    double spacing = Math.abs(times[times.length - 1] - times[0]) / (times.length - 1);
    int length = Math.min(LONGEST, Integer.highestOneBit(times.length));
    var frequencies = new double[length / 2];
    Arrays.setAll(frequencies, k -> (k + 1) / (length * spacing));
    var columns = new ArrayList<>(List.of(Column.numbers("frequency", frequencies)));
    var layers = new ArrayList<Layer>();
    for (int i = 0; i < trace.states().length; i++) {
      Variable state = model.states().get(i);
      double[] density = density(evenlySpaced(times, trace.states()[i]), length, spacing);
      columns.add(Column.variable(state.name(), density));
      if (i < MOST_DRAWN && !state.isLag()) {
        layers.add(
            Layer.line(frequencies, density).with(Look.plain().coloured(i).labelled(state.name())));
      }
    }
    String unit =
        model.kind() == ModelKind.MAP && stepTimes.isEmpty()
            ? "cycles per step"
            : "cycles per unit of time";
    Figure figure =
        Figure.of(
            "spectrum",
            "Power spectrum",
            Axis.of(Axis.Role.QUANTITY, "", "frequency, " + unit),
            Axis.of(Axis.Role.QUANTITY, "", "power density").logarithmic(true),
            layers);
    return result.withTables(List.of(Table.of("spectrum", columns))).withFigures(List.of(figure));
  }

  private static double[] evenlySpaced(double[] times, double[] values) {
    int last = times.length - 1;
    double step = (times[last] - times[0]) / last;
    var even = new double[times.length];
    for (int k = 0, before = 0; k <= last; k++) {
      double time = times[0] + k * step;
      while (before < last - 1 && (time - times[before + 1]) * step >= 0) {
        before++;
      }
      double gap = times[before + 1] - times[before];
      double fraction = gap == 0 ? 1 : (time - times[before]) / gap;
      even[k] = values[before] + fraction * (values[before + 1] - values[before]);
    }
    return even;
  }

  private static double[] density(double[] values, int length, double spacing) {
    var window = new double[length];
    Arrays.setAll(window, k -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * k / length));
    int stretches = (values.length - length) / (length / 2) + 1;
    // The mean square of a Hann window is 3/8.
    double weight = spacing / (0.375 * length * stretches);
    var density = new double[length / 2];
    for (int stretch = 0; stretch < stretches; stretch++) {
      int from = values.length - length - stretch * (length / 2);
      double mean = Arrays.stream(values, from, from + length).sum() / length;
      var parts = new double[2][length];
      Arrays.setAll(parts[0], k -> window[k] * (values[from + k] - mean));
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int k = 1; k <= density.length; k++) {
        double sides = k == density.length ? 1 : 2;
        density[k - 1] += sides * weight * (parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
      }
    }
    return density;
  }
}
