package org.trophic.transforms.inputs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.internal.Inputs;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.language.Expressions;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.Node;

/** The model with a parameter in place of each input, which has equilibria and bifurcations. */
@ServiceProvider(service = Transform.class, position = 86)
public final class ConstantInputs implements Transform {
  @Override
  public String id() {
    return "constant-inputs";
  }

  @Override
  public String title() {
    return "With constant inputs";
  }

  @Override
  public Set<Feature> supported() {
    return Set.of(
        Feature.INPUTS, Feature.DELAYS, Feature.SPACE, Feature.FRACTIONAL_ORDER, Feature.RATES);
  }

  @Override
  public boolean accepts(Model model) {
    return model.features().contains(Feature.INPUTS);
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    if (!accepts(model)) {
      throw new InputException(model.name() + " has no inputs.");
    }
    ModelSyntax old = Expressions.syntax(model);
    List<Definition> definitions =
        old.definitions().stream().filter(each -> each.purpose() != Purpose.INPUT).toList();
    List<Quantity> parameters =
        Stream.concat(
                Inputs.of(model).stream()
                    .map(name -> new Quantity(name, new Node.Numeral(0), Optional.empty(), "")),
                old.parameters().stream())
            .toList();
    String title = old.heading().title();
    return ModelText.of(
        new ModelSyntax(
            new ModelSyntax.Heading(
                title.isEmpty() ? "" : title + ", with constant inputs", "", old.heading().cite()),
            old.kind(),
            old.equations(),
            definitions,
            old.events(),
            old.noises(),
            parameters,
            old.states(),
            List.of(),
            old.histories(),
            old.domain(),
            old.orders(),
            old.rates()),
        List.of("Each input is a parameter, which is zero until you set it."));
  }
}
