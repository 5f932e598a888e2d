package org.trophic.api.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.trophic.api.internal.Rates;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;

/**
 * What the hosts need to know of an analyzer.
 *
 * @param <S> the type of its settings
 */
public final class Declaration<S extends Record> {
  private final String id;
  private final String title;
  private final Class<S> settings;
  private final String description;
  private final List<ModelKind> kinds;
  private final Set<Feature> supported;
  private final Predicate<Model> suits;

  private Declaration(
      String id,
      String title,
      Class<S> settings,
      String description,
      List<ModelKind> kinds,
      Set<Feature> supported,
      Predicate<Model> suits) {
    this.id = id;
    this.title = title;
    this.settings = settings;
    this.description = description;
    this.kinds = kinds;
    this.supported = supported;
    this.suits = suits;
  }

  /** Declares an analyzer of any ordinary map or flow. A plug-in's ids are {@code vendor.name}. */
  public static <S extends Record> Declaration<S> of(String id, String title, Class<S> settings) {
    return new Declaration<>(
        id, title, settings, title, List.of(ModelKind.values()), Set.of(), _ -> true);
  }

  /** Adds one sentence that describes the results, for the help. */
  public Declaration<S> describedAs(String sentence) {
    return new Declaration<>(id, title, settings, sentence, kinds, supported, suits);
  }

  /** Restricts the analyzer to these kinds of model. The hosts refuse the others. */
  public Declaration<S> accepting(ModelKind... accepted) {
    return new Declaration<>(id, title, settings, description, List.of(accepted), supported, suits);
  }

  /**
   * Names the features that the analyzer can handle. The hosts refuse a model that uses any other,
   * and by default there are none. An analyzer that does not support space is given the local
   * kinetics, and one that does not support event rates is given the mean field.
   */
  public Declaration<S> supporting(Feature... features) {
    return new Declaration<>(
        id, title, settings, description, kinds, Set.copyOf(List.of(features)), suits);
  }

  /** Says for which models the analysis is worth offering, such as those with noise. */
  public Declaration<S> suiting(Predicate<Model> test) {
    return new Declaration<>(id, title, settings, description, kinds, supported, test);
  }

  /** Returns the word that names the analysis on the command line and in projects. */
  public String id() {
    return id;
  }

  /** Returns the title for menus and windows. */
  public String title() {
    return title;
  }

  /** Returns the type of the settings. */
  public Class<S> settings() {
    return settings;
  }

  /** Returns one sentence that describes the results. */
  public String description() {
    return description;
  }

  /** Returns the kinds of model that the analyzer takes. */
  public List<ModelKind> kinds() {
    return kinds;
  }

  /** Returns the features that the analyzer can handle. */
  public Set<Feature> supported() {
    return supported;
  }

  /** Tells whether the analysis is worth offering for a model. */
  public boolean suits(Model given) {
    Model local = supported.contains(Feature.SPACE) ? given : Space.localKinetics(given);
    Model model = supported.contains(Feature.RATES) ? local : Rates.meanField(local);
    return kinds.contains(model.kind())
        && supported.containsAll(model.features())
        && suits.test(model);
  }
}
