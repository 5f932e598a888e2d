package org.trophic.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Table;
import org.trophic.project.claims.ClaimChecker;
import org.trophic.project.claims.ClaimVerdict;
import org.trophic.project.results.AnalysisFailure;
import org.trophic.project.results.CombinedTables;
import org.trophic.project.results.Drawing;
import org.trophic.project.results.Drawings;
import org.trophic.project.results.Results;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.Setup;
import org.trophic.project.spec.Slider;
import org.trophic.project.store.ProjectOpener;

class ProjectTest {
  private final Project project = Stock.fixture();
  private final Results results = Stock.results(project);

  @Test
  void theFirstFormatStillOpensAndMeansTheSame() {
    Contents contents = project.contents();
    assertThat(project.faults()).isEmpty();
    assertThat(contents.warnings()).isEmpty();
    assertThat(contents.notes()).extracting(Contents.Note::heading).containsExactly("", "Method");
    assertThat(contents.models().get("stock").ranges())
        .containsEntry("E", new Slider(new Range(0.01, 2), true));
    Model heavy = project.model(Setup.ofScenario("heavy"));
    assertThat(heavy.value("E")).isEqualTo(0.9);
    assertThat(heavy.start()).containsExactly(0.2);
    assertThat(project.analysis("along").setup().options().get("vary"))
        .containsExactly("E=0:0.8:5");
    assertThat(RequiredPlugins.missing(project)).containsExactly("acme.recovery");
    assertThat(contents.claims().entrySet())
        .extracting(
            claim -> ClaimChecker.check(claim.getKey(), claim.getValue(), results).verdict())
        .containsExactly(
            ClaimVerdict.AGREES, ClaimVerdict.AGREES, ClaimVerdict.DIFFERS, ClaimVerdict.UNCHECKED);
  }

  @Test
  void aDerivedModelFollowsItsSource() {
    String path = ProjectFiles.pathOf("stock");
    String text = project.files().text(path).orElseThrow().replace("K = 10", "K = 7");
    Project edited = project.with(project.files().with(path, text));
    assertThat(project.model("stock-map").value("K")).isEqualTo(10);
    assertThat(edited.model(Setup.ofScenario("stepped")).values()).containsExactly(1, 7, 0.25, 0.5);
  }

  @Test
  void aGridHasAPanelForEachPointRowByRow() {
    Drawing grid = Drawings.of(project.analysis("grid"), results).orElseThrow();
    assertThat(grid.sheet().columns()).isEqualTo(3);
    assertThat(grid.sheet().sharedAxes()).isTrue();
    assertThat(grid.sheet().panels().get(4).title()).isEqualTo("K = 10, E = 0.2");
    assertThat(grid.sheet().panels().get(4).layers().getFirst().arrays().get(1)[1]).isEqualTo(8);
    assertThat(grid.sheet().panels().get(4).y().limits()).contains(new Range(0, 12));
  }

  @Test
  void aComparisonOverlaysItsCasesAndTabulatesWhatDiffers() {
    Drawing overlay = Drawings.of(project.analysis("efforts"), results).orElseThrow();
    assertThat(overlay.sheet().panels().getFirst().layers())
        .extracting(layer -> layer.look().label())
        .containsExactly("light", "heavy", "unfished");
    Table differences = CombinedTables.differences(results.of("efforts"));
    assertThat(differences.columns()).extracting("name").containsExactly("case", "E", "x(0)");
    assertThat(differences.column("E").toArray()).containsExactly(0.5, 0.9, 0);
    Table stacked = CombinedTables.stacked(results.of("efforts")).getFirst();
    assertThat(stacked.column("case").text(5)).isEqualTo("unfished");
    assertThat(stacked.column("x").number(5)).isEqualTo(10);
  }

  @Test
  void aComposedFigureHasItsPanelsSizeAndStyle() {
    Drawing figure = Drawings.of(project.contents().figures().get("figure-1"), results);
    assertThat(figure.sheet().panels()).extracting(Figure::title).containsExactly("Rests", "Both");
    assertThat(figure.sheet().panels().get(1).layers())
        .extracting(layer -> layer.look().label())
        .containsExactly("rests", "small");
    assertThat(figure.settings().size().orElseThrow().height()).isEqualTo(120);
    assertThat(figure.settings().style().isGrey()).isTrue();
  }

  @Test
  void aComposedTableJoinsRowsAndSpreadsColumns() {
    Table table = CombinedTables.composed(project.contents().tables().get("table-1"), results);
    assertThat(table.columns()).extracting("name").containsExactly("K", "x_0.1", "x_0.2", "x_0.3");
    assertThat(table.column("x_0.2").toArray()).containsExactly(4, 8);
  }

  @Test
  void aJoinThatWouldOverwriteACellIsRefused() {
    Project joined =
        Stock.with("analyses: {a: {run: rests}}\ntables: {t: {analysis: a, by: K, columns: x}}");
    assertThatThrownBy(() ->
            CombinedTables.composed(joined.contents().tables().get("t"), Stock.results(joined)))
        .hasMessageStartingWith("trophic.yaml:3:10: table t: two rows fill the same cell");
  }

  @Test
  void anAbsentPluginFailsOnlyItsOwnAnalysis() {
    assertThatThrownBy(() -> results.of("recovery"))
        .isInstanceOf(AnalysisFailure.class)
        .hasMessageContaining("needs the plug-in acme.recovery");
    assertThat(results.of("rests")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scenarios: {a: {model: stok}}                     | 2:24 | Did you mean stock?
          scenarios: {a: {model: ../../secret}}             | 2:24 | there is no model
          scenarios: {a: {set: {E: 0,5}}}                   | 2:28 | decimal point
          scenarios: {a: {set: {E: fast}}}                  | 2:26 | not a number
          scenarios: {a: {set: {Q: 1}}}                     | 2:23 | Q
          scenarios: {a: {scenario: b}, b: {scenario: a}}   | 2:13 | based on itself
          models: {a: {from: a, as: euler}}                 | 2:10 | derived from itself
          models: {a: {from: stock, as: oiler}}             | 2:10 | The transforms are: euler
          models: {stock: {ranges: {E: [0, 1, log]}}}       | 2:30 | positive ends
          analyses: {a: {scenario: }}                       | 2:12 | "run" is missing
          analyses: {a: {run: rests, vary: {E: [1, 2, .5]}}}| 2:38 | {values: [1, 2, .5]}
          analyses: {a: {run: rests, stpes: 5}}             | 2:28 | stpes
          analyses: {a: {run: rests, caption: Prey, fish}}  | 2:43 | quotes around text
          claims: [{printed: 1, result: {analysis: b}}]     | 2:42 | there is no analysis "b"
          title: a: b                                       | 2:9  | holds a colon
          title: [a                                         | 2:8  | Close this bracket
          title: !!java.net.URL [x]                         | 2:8  | tags are not read
          format: 1                                         | 2:1  | given twice
          """)
  void aFaultNamesItsPlaceAndItsCause(String yaml, String place, String words) {
    assertThatThrownBy(() -> runAll(Stock.with(yaml + "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("trophic.yaml:" + place + ": ")
        .hasMessageContaining(words);
  }

  private static void runAll(Project project) {
    for (InputException fault : project.faults()) {
      throw fault;
    }
    project.contents().analyses().keySet().forEach(Stock.results(project)::of);
  }

  @Test
  void noBreakSpacesFromAWebPageAreSpaces() {
    Project pasted =
        Stock.with("scenarios:\n  a:\n    set: {E: 0.1, K: 2}\n".replace(' ', '\u00a0'));
    assertThat(pasted.model(Setup.ofScenario("a")).values()).containsExactly(1, 2, 0.1);
  }

  @Test
  void optionsAreCheckedWithoutRunningAndAbsentPluginsPass() {
    assertThat(project.optionFaults()).isEmpty();
    assertThat(Stock.with("analyses: {a: {run: rests, stpes: 5}}").optionFaults().getFirst())
        .hasMessageStartingWith("trophic.yaml:2:28: ");
  }

  @Test
  void aBundledProjectOpensByItsId() {
    Project bundled = ProjectOpener.open("test.stock", Stock.CATALOGUE, _ -> {});
    assertThat(bundled.files()).isEqualTo(project.files());
    assertThatThrownBy(() -> ProjectOpener.open("test.stok", Stock.CATALOGUE, _ -> {}))
        .hasMessageEndingWith("one of: test.stock");
  }

  @Test
  void aMisspeltKeyIsWarnedOf() {
    assertThat(Stock.with("senarios: {}\n").contents().warnings().getFirst())
        .hasMessageContaining("Did you mean scenarios?");
  }

  @Test
  void aNewerFormatIsRefusedBeforeAnythingElseIsRead() {
    var files = new ProjectFiles(Map.of(ProjectFiles.MAIN, "analyses: 5\nformat: 2\n"));
    assertThatThrownBy(() -> Project.read("", files, Stock.CATALOGUE))
        .hasMessageStartingWith("trophic.yaml:2:9: this project has format 2");
  }

  @Test
  void inputPastALimitIsRefused() {
    var laughs = new StringBuilder("x-0: &a0 [x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      laughs.append("x-" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n");
    }
    assertThatThrownBy(() -> Stock.with(laughs.toString())).hasMessageContaining("200000 values");
    assertThatThrownBy(() -> Stock.with("x-a: " + "[".repeat(100_000)))
        .hasMessageContaining("nested more than 32 deep");
    String values = "[" + "1, ".repeat(17) + "]";
    assertThatThrownBy(() ->
            runAll(
                Stock.with(
                    "analyses: {a: {run: rests, each: {K: %s, r: %1$s}}}".formatted(values))))
        .hasMessageContaining("more than 256 runs");
  }

  @Property(tries = 1200, seed = "7")
  void aMutatedFileIsReadOrRefusedWithItsPlace(@ForAll long seed) {
    var random = new Random(seed);
    var text = new StringBuilder(project.files().main());
    List<String> pieces =
        List.of(
            " ", "\n", "\t", ":", "- ", ",", "[", "]", "{", "}", "\"", "'", "#", "&a ", "*a", "|",
            ">", "~", "0", "-1", "1e999", "?", "\\", "%", "---\n", "é", "😀", "\u0007", " or ",
            "x");
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(random.nextBoolean() ? 2 : 12),
          pieces.get(random.nextInt(pieces.size())));
    }
    Project mutant;
    try {
      mutant = project.with(project.files().with(ProjectFiles.MAIN, text.toString()));
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).matches("(?s)trophic\\.yaml:\\d+:\\d+: .+");
      return;
    }
    assertThat(mutant.faults()).allMatch(fault -> fault.place().isPresent());
    if (seed % 4 == 0) {
      Results computed = Stock.results(mutant);
      mutant
          .contents()
          .claims()
          .forEach((item, claim) -> ClaimChecker.check(item, claim, computed));
    }
  }
}
