package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Words;
import org.trophic.space.Dispersion;
import org.trophic.space.UniformState;

/** The dispersion relation of each uniform equilibrium at a model's own values. */
final class DispersionReport {
  private static final int SAMPLES = 200;
  private static final int MOST_DESCRIBED = 12;

  private final Model model;
  private final List<UniformState> equilibria;
  private final TableBuilder peaks;
  private final TableBuilder curves;
  private final TableBuilder modes;
  private final List<Figure> figures = new ArrayList<>();
  private final List<String> findings = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  DispersionReport(Model model, List<UniformState> equilibria) {
    this.model = model;
    this.equilibria = equilibria;
    peaks =
        Table.builder("peaks")
            .states(model)
            .texts("instability")
            .numbers("wavenumber", "growth", "wavelength", "frequency", "lower", "upper")
            .integers("equilibrium");
    curves =
        Table.builder("dispersion")
            .integers("equilibrium")
            .numbers("wavenumber", "growth", "frequency");
    modes =
        Table.builder("modes")
            .integers("equilibrium", "m", "n")
            .numbers("wavenumber", "growth", "frequency")
            .booleans("unstable");
  }

  /** Returns the tables and figures, with findings if they are wanted. */
  Result result(boolean described) {
    List<UniformState> ranked =
        equilibria.stream()
            .filter(each -> each.dispersion().isDefined())
            .sorted(UniformState.BY_INTEREST.reversed())
            .toList();
    for (UniformState each : equilibria) {
      peaks.row().setStates(each.state()).set("equilibrium", equilibria.indexOf(each) + 1);
      Dispersion dispersion = each.dispersion();
      if (!dispersion.isDefined()) {
        peaks.set("instability", "undefined");
      } else if (dispersion.illPosedState().isPresent()) {
        if (each.equals(ranked.getFirst())) {
          dispersion.requireWellPosed(
              model, "at the equilibrium " + Words.state(model, each.state()));
        }
        peaks.set("instability", "ill-posed");
        warnings.add(
            new Warning(
                "ill-posed",
                "The diffusion is ill-posed at the equilibrium "
                    + Words.state(model, each.state())
                    + "."));
      } else {
        Dispersion.Peak peak = dispersion.fastest();
        peaks
            .set("instability", dispersion.instability().word())
            .set("wavenumber", peak.wavenumber())
            .set("growth", peak.value())
            .set(
                "frequency",
                dispersion
                    .roots(Math.min(peak.wavenumber(), dispersion.shortest()))
                    .getFirst()
                    .im())
            .set(
                "wavelength", peak.wavenumber() > 0 ? 2 * Math.PI / peak.wavenumber() : Double.NaN);
        if (dispersion.grows(peak.value())) {
          double[] band = dispersion.band(peak.wavenumber());
          peaks.set("lower", band[0]).set("upper", band[1]);
        }
      }
    }
    ranked.stream()
        .filter(each -> each.dispersion().illPosedState().isEmpty())
        .limit(MOST_DESCRIBED)
        .forEach(this::describe);
    if (equilibria.isEmpty()) {
      findings.add("There is no uniform equilibrium in the window.");
    }
    return Result.of(peaks.build(), curves.build(), modes.build())
        .withFigures(figures)
        .withWarnings(warnings)
        .withFindings(described ? findings : List.of());
  }

  private void describe(UniformState equilibrium) {
    int number = equilibria.indexOf(equilibrium) + 1;
    Dispersion dispersion = equilibrium.dispersion();
    Dispersion.Peak peak = dispersion.fastest();
    double limit = limit(dispersion, peak);
    var curve = new double[3][SAMPLES + 1];
    for (int i = 0; i <= SAMPLES; i++) {
      curve[0][i] = limit * i / SAMPLES;
      Complex root = dispersion.roots(curve[0][i]).getFirst();
      curve[1][i] = root.re();
      curve[2][i] = root.im() > 0 ? root.im() : Double.NaN;
      curves
          .row()
          .set("equilibrium", number)
          .set("wavenumber", curve[0][i])
          .set("growth", root.re())
          .set("frequency", root.im());
    }
    Optional<List<Modes.Mode>> admitted =
        Modes.of(model, equilibrium.state(), Math.min(peak.wavenumber(), limit), limit);
    for (Modes.Mode mode : admitted.orElse(List.of())) {
      Complex root = dispersion.roots(mode.wavenumber()).getFirst();
      modes
          .row()
          .set("equilibrium", number)
          .set("m", mode.m())
          .set("n", mode.n())
          .set("wavenumber", mode.wavenumber())
          .set("growth", root.re())
          .set("frequency", root.im())
          .set("unstable", dispersion.grows(root.re()));
    }
    String place = Words.state(model, equilibrium.state());
    findings.add(
        "At "
            + place
            + " "
            + verdict(dispersion, peak)
            + admitted
                .map(all -> onDomain(dispersion, all))
                .orElse(
                    " The edges do not leave it uniform, or treat the states differently, so no modes are listed."));
    if (dispersion.grows(peak.value()) && Double.isInfinite(peak.wavenumber())) {
      warnings.add(
          new Warning(
              "no-wavelength",
              "At "
                  + place
                  + " the shortest waves grow fastest, so no wavelength is selected, and a simulation depends on its grid."));
    }
    figures.add(
        figure(
            figures.isEmpty() ? "dispersion" : "dispersion-" + number,
            place,
            curve,
            dispersion,
            admitted.orElse(List.of())));
  }

  /** Returns the wavenumber up to which the relation is worth showing. */
  private static double limit(Dispersion dispersion, Dispersion.Peak peak) {
    double usual =
        Math.sqrt(
            dispersion.rate()
                / Math.sqrt(dispersion.largestDiffusion() * dispersion.smallestDiffusion()));
    double upper =
        dispersion.grows(peak.value())
            ? dispersion.band(peak.wavenumber())[1]
            : Double.POSITIVE_INFINITY;
    double limit = Double.isFinite(upper) ? 1.4 * upper : 2 * usual;
    return limit > 0 && Double.isFinite(limit) ? limit : 1;
  }

  private static String verdict(Dispersion dispersion, Dispersion.Peak peak) {
    String fastest =
        Double.isInfinite(peak.wavenumber())
            ? " The shortest waves grow fastest."
            : " The fastest wave has the wavenumber %s and the wavelength %s, and grows at the rate %s."
                .formatted(
                    Words.number(peak.wavenumber()),
                    Words.number(2 * Math.PI / peak.wavenumber()),
                    Words.number(peak.value()));
    return switch (dispersion.instability()) {
      case NONE -> "no wave grows.";
      case TURING ->
          "there is a Turing instability: the equilibrium is stable only without diffusion."
              + fastest;
      case WAVE ->
          "there is a wave instability: the equilibrium is stable only without diffusion, and the growing waves oscillate."
              + fastest;
      case UNIFORM ->
          "the equilibrium is unstable even without diffusion."
              + (peak.wavenumber() > 0 ? fastest : "");
    };
  }

  private String onDomain(Dispersion dispersion, List<Modes.Mode> admitted) {
    Space space = Space.of(model).orElseThrow();
    if (dispersion.instability() == Dispersion.Instability.NONE
        || (dispersion.instability() == Dispersion.Instability.UNIFORM
            && space.edges().isEmpty())) {
      return "";
    }
    List<Modes.Mode> growing =
        admitted.stream()
            .filter(mode -> dispersion.grows(dispersion.growth(mode.wavenumber())))
            .toList();
    return growing.stream()
        .max(Comparator.comparingDouble(mode -> dispersion.growth(mode.wavenumber())))
        .map(top ->
            " The domain admits %s%s, of which the fastest is %s."
                .formatted(
                    Modes.areCutOff(admitted) ? "at least " : "",
                    Words.count(growing.size(), "growing mode", "growing modes"),
                    space.dimensions().size() == 1
                        ? "mode " + top.m()
                        : "(" + top.m() + ", " + top.n() + ")"))
        .orElse(" But the domain admits none of the growing waves, so there it is stable.");
  }

  private static Figure figure(
      String name,
      String place,
      double[][] curve,
      Dispersion dispersion,
      List<Modes.Mode> admitted) {
    double limit = curve[0][SAMPLES];
    double[] wavenumbers =
        admitted.stream()
            .mapToDouble(Modes.Mode::wavenumber)
            .filter(k -> k <= limit)
            .distinct()
            .toArray();
    var layers = new ArrayList<Layer>();
    layers.add(
        Layer.of(Layer.Kind.HORIZONTAL, new double[] {0})
            .withId("zero")
            .with(Look.plain().coloured(Look.INK).with(Look.Weight.FAINT)));
    layers.add(
        Layer.line(curve[0], curve[1]).withId("growth").with(Look.plain().labelled("growth rate")));
    if (DoubleStream.of(curve[2]).anyMatch(Double::isFinite)) {
      layers.add(
          Layer.line(curve[0], curve[2])
              .withId("frequency")
              .with(Look.plain().labelled("frequency").coloured(2).with(Look.Dash.DASHED)));
    }
    if (wavenumbers.length > 0 && wavenumbers.length <= 60) {
      layers.add(
          Layer.points(wavenumbers, DoubleStream.of(wavenumbers).map(dispersion::growth).toArray())
              .withId("modes")
              .with(
                  Look.plain()
                      .labelled("modes of the domain")
                      .coloured(1)
                      .with(Look.Marker.FILLED)));
    }
    return Figure.of(
        name,
        "Dispersion at " + place,
        Axis.of(Axis.Role.QUANTITY, "k", "wavenumber").within(new Range(0, limit)),
        Axis.of(Axis.Role.QUANTITY, "lambda", "eigenvalue"),
        layers);
  }
}
