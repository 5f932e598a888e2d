package org.trophic.analyzers.control;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.numerics.Words;

/** Makes an unstable fixed point of a map stable, and shows the orbit before and after. */
@ServiceProvider(service = Analyzer.class, position = 1100)
public final class Control implements Analyzer<Control.Settings> {
  /** How the map is changed. */
  public enum Method {
    HYBRID,
    FEEDBACK,
    OGY
  }

  /** The options. */
  public record Settings(
      @Setting(
              label = "Method",
              help =
                  "The method: mix the map with the identity (hybrid), feed the state back"
                      + " (feedback), or perturb a parameter (ogy).",
              byDefault = "hybrid")
          Method method,
      @Setting(
              label = "Target",
              help =
                  "A point near the fixed point to stabilise, such as x=0.5,y=1. By default, the unstable interior one.")
          Optional<String> target,
      @Setting(
              label = "Input",
              help =
                  "Feedback and OGY: the state whose equation gets the input, or the parameter that it changes.")
          Optional<String> input,
      @Setting(
              label = "Poles",
              help =
                  "Feedback and OGY: the multipliers wanted, such as 0.2,-0.3 or 0.1+0.4i,0.1-0.4i.")
          Optional<String> poles,
      @Setting(
              label = "Largest input",
              help = "Feedback and OGY: control waits until the input would be at most this.",
              range = "(0, 1e300]")
          OptionalDouble limit,
      @Setting(
              label = "Theta",
              help = "Hybrid: the weight of the map in the orbit shown.",
              range = "(0, 1]")
          OptionalDouble theta,
      @Setting(label = "Switched on at step", byDefault = "100", range = "[0, 1e6]") int on,
      @Setting(label = "Window", help = "The region in which the fixed point is sought.")
          Window window) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("control", "Chaos control", Settings.class)
        .describedAs(
            "The gains that stabilise a map's fixed point, and the orbit before and after.")
        .accepting(ModelKind.MAP)
        .suiting(model -> !model.dependsOnTime());
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    check(settings);
    if (model.dependsOnTime()) {
      return nothing("A map that depends on time has no fixed point to control.");
    }
    DefaultWindow window = DefaultWindow.of(model, settings.window(), context::checkpoint);
    var deterministic = new DeterministicModel(model);
    Equilibria equilibria =
        EquilibriumSearch.of(deterministic, window.ranges())
            .effort(context.isDraft() ? 0.02 : 1)
            .checkpoint(context::checkpoint)
            .run();
    Optional<Target> target = Target.choose(deterministic, equilibria.found(), settings.target());
    Result result =
        target.isEmpty()
            ? nothing(
                equilibria.found().isEmpty()
                    ? "The window contains no fixed point to control. Try a larger --window."
                    : "The window contains no interior fixed point to control. Choose one on the"
                        + " boundary with --target.")
            : controlled(target.get(), settings, context);
    for (Warning gap : target.isEmpty() ? equilibria.gaps() : List.<Warning>of()) {
      result = result.incomplete(gap);
    }
    return result
        .withFindings(deterministic.totals().findings())
        .withFindings(window.findings(model))
        .withWarnings(window.warnings(model))
        .withSettings(Options.none().with("window", window.asWindow(model).toString()));
  }

  private static void check(Settings settings) {
    boolean hybrid = settings.method() == Method.HYBRID;
    boolean foreign =
        hybrid
            ? settings.input().isPresent()
                || settings.poles().isPresent()
                || settings.limit().isPresent()
            : settings.theta().isPresent();
    if (foreign) {
      throw new InputException(
          (hybrid
                  ? "--input, --poles and --limit apply only to the methods feedback and ogy"
                  : "--theta applies only to the method hybrid")
              + ", and the method is "
              + settings.method().name().toLowerCase(Locale.ROOT)
              + ".");
    }
  }

  private static Result controlled(Target target, Settings settings, Context context) {
    Result designed =
        switch (settings.method() == Method.HYBRID
            ? Hybrid.design(target, settings)
            : Feedback.design(target, settings)) {
          case ControlDesign.Impossible(String reason) -> nothing(reason);
          case ControlDesign.Law law ->
              new Demonstration(target, law, settings.on(), context).result();
        };
    String state =
        target.isStable()
            ? "which is already stable"
            : "whose largest multiplier has modulus " + Words.number(target.radius());
    return designed.withFindings(
        List.of(
            "The target is the fixed point "
                + Words.state(target.model(), target.point())
                + ", "
                + state
                + "."));
  }

  /** Returns an answer in words, with the tables that a program expects left empty. */
  private static Result nothing(String reason) {
    return Result.of(
            ControlDesign.stableTable().build(),
            Table.builder("region").build(),
            Table.builder("controlled").numbers("t").build())
        .withFindings(List.of(reason));
  }
}
