package org.trophic.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.model.Transform;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;
import org.trophic.plugins.ModelOpener;

/** All model modules are tested here, in one JVM. */
class BundledModelsTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  static List<String> ids() {
    return ModelOpener.ids(CATALOGUE);
  }

  private static double[] sides(Model model, double... state) {
    return model.evaluator(model.equations()).at(model.inputs(state, 0));
  }

  private static Model derived(String id, String how, String name) {
    Transform transform =
        CATALOGUE.all(Transform.class).stream()
            .filter(each -> each.id().equals(how))
            .findFirst()
            .orElseThrow();
    return Model.parse(transform.derive(CATALOGUE.model(id), Optional.of(name)));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void modelIsDescribedAndItsRangesHoldItsValuesAndItsOrbit(String id) {
    Model model = CATALOGUE.model(id);
    Options length = Options.none().with(model.kind() == ModelKind.MAP ? "steps" : "time", 100);
    Table orbit = Runner.run(CATALOGUE.analyzer("trajectory"), model, length).table("trajectory");

    assertThat(List.of(model.description(), model.citation())).doesNotContain("");
    assertThat(model.title()).isNotEqualTo(id);
    assertThat(model.warnings()).isEmpty();
    assertThat(model.parameters().stream().filter(each -> each.range().isPresent()))
        .isNotEmpty()
        .allMatch(each -> each.range().orElseThrow().contains(model.value(each.name())));
    for (Variable state : model.states()) {
      Range range = state.range().orElseThrow();
      if (!state.isLag()) {
        assertThat(orbit.variable(state.name()).toArray())
            .as(state.name())
            .isNotEmpty()
            .matches(values -> Arrays.stream(values).allMatch(range::contains));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ids")
  void everyTransformThatAcceptsAModelGivesOne(String id) {
    Model model = CATALOGUE.model(id);
    for (Transform transform : CATALOGUE.all(Transform.class)) {
      if (transform.accepts(model) && transform.givesModel()) {
        Model derived = Model.parse(transform.derive(model, Optional.empty()));

        if (transform.id().equals("dimensionless")) {
          // It rescales the ranges and removes parameters, and keeps the names of the rest.
          assertThat(names(derived.states())).isEqualTo(names(model.states()));
          assertThat(names(model.parameters())).containsAll(names(derived.parameters()));
        } else if (transform.id().equals("individuals")) {
          // The ranges of the densities do not suit the counts.
          assertThat(names(derived.states())).isEqualTo(names(model.states()));
        } else {
          assertThat(derived.states()).as(transform.id()).isEqualTo(model.states());
          assertThat(derived.parameters()).containsAll(model.parameters());
        }
        assertThat(derived.warnings()).isEmpty();
      }
    }
  }

  private static List<String> names(List<Variable> variables) {
    return variables.stream().map(Variable::name).toList();
  }

  @Test
  void modelsDefaultsGiveWayToTheUsersOptions() {
    Model model =
        Model.parse("x(n+1) = x + 1\nstate x = 0\ndefault trajectory: steps = 2, transient = 5");
    var trajectory = CATALOGUE.analyzer("trajectory");

    Table own = Runner.run(trajectory, model, Options.none()).table("trajectory");
    Table asked =
        Runner.run(trajectory, model, Options.none().with("steps", 1)).table("trajectory");

    assertThat(own.variable("x").toArray()).containsExactly(5, 6, 7);
    assertThat(asked.variable("x").toArray()).containsExactly(0, 1);
  }

  @Test
  void papersMapsAreStepsOfTheirFlows() {
    Model prey = derived("lg-prey-harvest", "euler", "l").with("l", 0.668);
    Model stages = derived("stage-structured", "euler", "l").with("l", 0.33);
    Model piecewise = derived("leslie-gower", "piecewise", "h");

    assertThat(sides(prey, 0.3, 0.7))
        .isEqualTo(sides(CATALOGUE.model("lg-prey-harvest-map"), 0.3, 0.7));
    assertThat(sides(stages, 0.3, 0.7, 0.2))
        .isEqualTo(sides(CATALOGUE.model("stage-structured-map"), 0.3, 0.7, 0.2));
    assertThat(sides(piecewise, 0.3, 0.7))
        .isEqualTo(sides(CATALOGUE.model("lg-piecewise-map"), 0.3, 0.7));
  }

  /** The points are closed forms, or are given to ten digits. */
  private static void assertEquilibrium(String id, double... point) {
    Model model = CATALOGUE.model(id);
    double[] expected = model.kind() == ModelKind.MAP ? point : new double[point.length];

    assertThat(sides(model, point)).as(id).containsExactly(expected, within(1e-9));
  }

  @Test
  void knownEquilibriaAreEquilibria() {
    double henon = (-0.7 + Math.sqrt(0.49 + 4 * 1.4)) / 2.8;
    double top = 0.01 / (0.1 - 2 * 0.01);
    double base = (2 + Math.sqrt(4 + 12 * (1 - 5 * top))) / 6;

    assertEquilibrium("lg-prey-harvest", 0.03066238629181, 1.015331193146);
    assertEquilibrium("lg-predator-harvest", 0.5, 2.0 / 3);
    assertEquilibrium("leslie-gower", 0.5289473684, 1.322368421);
    assertEquilibrium("stage-structured", 0.1, 0, 0);
    assertEquilibrium("holling-iv", 5, 0);
    assertEquilibrium("logistic", 1 - 1 / 3.7);
    assertEquilibrium("ricker", 1);
    assertEquilibrium("beverton-holt", 1);
    assertEquilibrium("delayed-logistic", 1 - 1 / 2.1, 1 - 1 / 2.1);
    assertEquilibrium("henon", henon, 0.3 * henon);
    assertEquilibrium("nicholson-bailey", 10, 0);
    assertEquilibrium("lotka-volterra", 3, 2);
    assertEquilibrium("rosenzweig-macarthur", 1, 1.5);
    assertEquilibrium(
        "hastings-powell", base, top, (5 * base / (1 + 3 * base) - 0.4) * (1 + 2 * top) / 0.1);
    assertEquilibrium("gordon-schaefer", 0.7);
    assertEquilibrium("hutchinson", 1);
    assertEquilibrium("nicholson-blowflies", 500 * Math.log(8 / 0.175));
    assertEquilibrium("mackey-glass", 1);
    assertEquilibrium("predator-gestation", 0.175 * Math.exp(0.24), 1 - 0.175 * Math.exp(0.24));
    assertEquilibrium("lorenz", Math.sqrt(72), Math.sqrt(72), 27);
  }
}
