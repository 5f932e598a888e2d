package org.trophic.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ModelSpec;
import org.trophic.project.spec.ScenarioSpec;
import org.trophic.project.spec.Setup;

class EditsTest {
  private final Project project = Stock.fixture();
  private final String text = project.files().main();

  @Test
  void aChangedValueLeavesEveryOtherCharacter() {
    ScenarioSpec heavy = project.contents().scenarios().get("heavy");
    Setup values = heavy.setup().withValues(Map.of("E", 0.95), Map.of());
    Project edited =
        Edits.put(project, new ScenarioSpec("heavy", values, heavy.ranges(), heavy.note()));
    assertThat(edited.files().main()).isEqualTo(text.replace("E: 0.9  ", "E: 0.95  "));
  }

  @Test
  void aValueThatStaysKeepsItsSpelling() {
    ScenarioSpec light = project.contents().scenarios().get("light");
    Setup values = light.setup().withValues(Map.of("E", 0.5, "K", 3.0), Map.of());
    Project edited = Edits.put(project, new ScenarioSpec("light", values, Map.of(), ""));
    assertThat(edited.files().main())
        .isEqualTo(text.replace("1/2}, start: {x: 0.2}}", "1/2, K: 3}}"));
  }

  @Test
  void aRenameFollowsEveryMention() {
    Project renamed = Edits.rename(project, Kind.MODEL.named("stock"), "cod");
    renamed = Edits.rename(renamed, Kind.SCENARIO.named("light"), "E: low, #1");
    renamed = Edits.rename(renamed, Kind.ANALYSIS.named("rests"), "points");
    assertThat(renamed.faults()).isEmpty();
    assertThat(renamed.files().texts()).containsOnlyKeys("trophic.yaml", "models/cod.model");
    assertThat(renamed.analysis("points").analyzer()).isEqualTo("rests");
    renamed = Edits.rename(renamed, Kind.MODEL.named("cod"), "stock");
    renamed = Edits.rename(renamed, Kind.SCENARIO.named("E: low, #1"), "light");
    renamed = Edits.rename(renamed, Kind.ANALYSIS.named("points"), "rests");
    assertThat(renamed.files()).isEqualTo(project.files());
  }

  @Test
  void aDuplicateThatIsDeletedLeavesTheFileAsItWas() {
    for (var item :
        List.of(
            Kind.MODEL.named("stock"),
            Kind.SCENARIO.named("heavy"),
            Kind.ANALYSIS.named("recovery"),
            Kind.FIGURE.named("figure-1"))) {
      Project doubled = Edits.duplicate(project, item, "copy");
      assertThat(doubled.faults()).isEmpty();
      assertThat(doubled.files()).isNotEqualTo(project.files());
      assertThat(Edits.delete(doubled, List.of(item.kind().named("copy"))).files())
          .isEqualTo(project.files());
    }
  }

  @Test
  void deletingTakesWhatDependsOnIt() {
    Project rest = Edits.delete(project, List.of(Kind.SCENARIO.named("light")));
    assertThat(rest.faults()).isEmpty();
    assertThat(rest.contents().scenarios()).containsOnlyKeys("stepped");
    assertThat(rest.contents().analyses()).containsOnlyKeys("grid");
    assertThat(rest.contents().claims()).isEmpty();
    assertThat(rest.files().main())
        .contains("x-reviewed: yes            # a key of the user's own");
  }

  @Test
  void allThatIsWrittenReadsBackTheSame() {
    Contents contents = project.contents();
    Project fresh = Project.read("", Edits.empty("A: <b>"), Stock.CATALOGUE);
    fresh = Edits.addModel(fresh, "stock", project.model("stock").text());
    for (ModelSpec model : contents.models().values()) {
      fresh = Edits.put(fresh, model);
    }
    for (ScenarioSpec scenario : contents.scenarios().values()) {
      fresh = Edits.put(fresh, scenario);
    }
    for (AnalysisSpec analysis : contents.analyses().values()) {
      fresh = Edits.put(fresh, analysis);
    }
    for (var claim : contents.claims().values()) {
      fresh = Edits.add(fresh, claim);
    }
    assertThat(fresh.contents().title()).isEqualTo("A: <b>");
    assertThat(fresh.contents().plugins()).containsExactly("acme.recovery");
    assertThat(fresh.contents().models()).isEqualTo(contents.models());
    assertThat(fresh.contents().scenarios()).isEqualTo(contents.scenarios());
    assertThat(fresh.contents().analyses()).isEqualTo(contents.analyses());
    assertThat(fresh.contents().claims()).isEqualTo(contents.claims());
    assertThat(fresh.files().main())
        .contains("\nanalyses:\n  rests: {run: rests, scenario: light}\n")
        .contains("vary: {E: [0, 0.8, 5]}");
  }

  @Test
  void aNewSectionGoesInItsUsualPlace() {
    Project later = Stock.with("# The runs\nanalyses:\n  a: {run: rests}\n");
    var scenario = new ScenarioSpec("s", Setup.ofModel("stock"), Map.of(), "");
    assertThat(Edits.put(later, scenario).files().main())
        .isEqualTo(
            "format: 1\nscenarios:\n  s: {model: stock}\n# The runs\nanalyses:\n  a: {run: rests}\n");
  }

  @Test
  void entriesKeepTheOnlyModelWhenASecondComes() {
    Project one =
        Stock.with(
            "scenarios: {s: {set: {E: 0.1}}}\nanalyses: {a: {run: rests, cases: [s, {set: {K: 2}}]}}\n");
    var derived =
        new ModelSpec(
            "two",
            Optional.of(new ModelSpec.Derivation("stock", "euler", Optional.empty())),
            Map.of());
    for (Project two :
        List.of(
            Edits.addModel(one, "two", "x' = -x"),
            Edits.duplicate(one, Kind.MODEL.named("stock"), "two"),
            Edits.put(one, derived))) {
      assertThat(two.faults()).isEmpty();
      assertThat(two.cases(two.analysis("a"))).isEqualTo(one.cases(one.analysis("a")));
    }
  }

  @Test
  void optionsOfEveryShapeReadBack() {
    Options options =
        Options.none()
            .with("vary", "a=0.6,0.67")
            .with("vary", "b=1:2")
            .with("window", "x=-1:1,y=0:2e-3")
            .with("cycles", "true")
            .with("share", "0.5")
            .with("size", "7");
    AnalysisSpec spec = AnalysisSpec.of("new", "rests", Setup.ofModel("stock").with(options));
    assertThat(Edits.put(project, spec).analysis("new")).isEqualTo(spec);
  }

  @Test
  void aModelsEntryGoesWithItsLastRange() {
    Project plain = Edits.put(project, new ModelSpec("stock", Optional.empty(), Map.of()));
    assertThat(plain.files().main()).isEqualTo(text.replaceFirst("  stock: .*\n", ""));
  }

  @Test
  void aModelCannotBeNamedAsAPathOrAsAnother() {
    for (String name : List.of("../x", "/tmp/x", "a\\b", "STOCK", "light", "", ".x", "con")) {
      assertThatThrownBy(() -> Edits.addModel(project, name, ""))
          .as(name)
          .hasMessageContaining("name");
    }
    assertThat(Edits.freeName(project, Kind.MODEL, "../stock")).isEqualTo("stock-2");
  }
}
