package org.trophic.transforms.notation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Transform;
import org.trophic.language.Expressions;
import org.trophic.language.print.Latex;
import org.trophic.language.syntax.Domain;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Quantity;

/** Writes a model's equations and a table of its values, to be pasted into a paper. */
@ServiceProvider(service = Transform.class, position = 110)
public final class AsLatex implements Transform {
  @Override
  public String id() {
    return "latex";
  }

  @Override
  public String title() {
    return "LaTeX";
  }

  @Override
  public Set<Feature> supported() {
    return Set.of(
        Feature.DELAYS, Feature.SPACE, Feature.FRACTIONAL_ORDER, Feature.RATES, Feature.INPUTS);
  }

  @Override
  public boolean accepts(Model model) {
    return true;
  }

  @Override
  public boolean givesModel() {
    return false;
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    ModelSyntax syntax = Expressions.syntax(model);
    return "% "
        + Latex.escape(model.title())
        + " (needs amsmath)\n\\begin{equation}\n"
        + Latex.equations(model)
        + "\n\\end{equation}\n"
        + noises(model)
        + "\n\\begin{tabular}{lll}\n"
        + rows("Parameter & Value", syntax.parameters())
        + rows("State & Start", started(syntax))
        + "\\hline\n\\end{tabular}\n";
  }

  private static List<Quantity> started(ModelSyntax syntax) {
    Set<String> open = syntax.domain().map(Domain::unstarted).orElse(Set.of());
    return syntax.states().stream().filter(state -> !open.contains(state.name())).toList();
  }

  private static String noises(Model model) {
    if (model.noises().isEmpty()) {
      return "";
    }
    String kind = model.kind() == ModelKind.MAP ? "standard normal draw" : "white noise";
    String verb = model.noises().size() == 1 ? " is a " + kind : " are independent " + kind + "s";
    return model.noises().stream()
        .map(noise -> "$" + Latex.name(noise) + "$")
        .collect(joining(", ", "where ", verb + ".\n"));
  }

  private static String rows(String heading, List<Quantity> quantities) {
    if (quantities.isEmpty()) {
      return "";
    }
    var rows = new StringBuilder("\\hline\n" + heading + " & Meaning \\\\\n\\hline\n");
    for (Quantity quantity : quantities) {
      rows.append('$').append(Latex.name(quantity.name())).append("$ & $");
      rows.append(Latex.of(quantity.value())).append("$ & ");
      rows.append(Latex.escape(quantity.label())).append(" \\\\\n");
    }
    return rows.toString();
  }
}
