package org.trophic.workbench.plots.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;
import org.trophic.settings.OptionNumbers;
import org.trophic.text.NumberText;

/**
 * The parameters and start values that a run goes through, so that the scenario's own do not
 * matter: a diagram along a parameter is the same wherever that parameter's slider stands.
 */
final class SweptValues {
  private SweptValues() {}

  /** Returns the parameters that a result was computed along. */
  static List<String> parameters(Request request, Result result) {
    return Analyses.sweeps(request.model(), result.settings()).stream()
        .map(Sweep::parameter)
        .toList();
  }

  /** Returns those parameters, and the states whose plane the main figure fills with cells. */
  static List<String> by(Request request, Result result) {
    Stream<String> states =
        result.figures().stream()
            .limit(1)
            .filter(figure ->
                figure.layers().stream().anyMatch(layer -> layer.kind() == Layer.Kind.REGIONS))
            .flatMap(figure -> figure.axes().stream())
            .map(Axis::name)
            .filter(name -> Analyses.has(request.model().states(), name));
    return Stream.concat(parameters(request, result).stream(), states).toList();
  }

  /** Tells whether two requests differ in nothing but the values of these names. */
  static boolean alike(Request old, Request wanted, List<String> names) {
    if (!old.analyzer().equals(wanted.analyzer())
        || !old.options().equals(wanted.options())
        || !old.model().text().equals(wanted.model().text())) {
      return false;
    }
    Model model = wanted.model();
    for (String name : names) {
      model = with(model, name, value(old.model(), name));
    }
    return model.equals(old.model());
  }

  /** Returns the values of these names in a model, as in {@code a=1,x=0.5}. */
  static String values(Model model, List<String> names) {
    return names.stream()
        .map(name -> name + "=" + NumberText.OPTION.exact(value(model, name)))
        .collect(Collectors.joining(","));
  }

  /** Returns a request with the values that {@link #values} wrote, if they still fit its model. */
  static Optional<Request> at(Request request, String values) {
    Model model = request.model();
    try {
      for (String each : values.isEmpty() ? new String[0] : values.split(",")) {
        int equals = each.indexOf('=');
        model =
            with(
                model,
                each.substring(0, Math.max(0, equals)),
                OptionNumbers.real(each.substring(equals + 1)));
      }
      return Optional.of(new Request(request.analyzer(), model, request.options()));
    } catch (InputException gone) {
      return Optional.empty();
    }
  }

  private static double value(Model model, String name) {
    return Analyses.has(model.parameters(), name)
        ? model.value(name)
        : model.start()[model.stateIndex(name)];
  }

  private static Model with(Model model, String name, double value) {
    return Analyses.has(model.parameters(), name)
        ? model.with(name, value)
        : model.withStart(name, value);
  }
}
