package org.trophic.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.Catalogue;
import org.trophic.jobs.Runner;
import org.trophic.project.Project;
import org.trophic.project.claims.CheckedClaim;
import org.trophic.project.claims.ClaimChecker;
import org.trophic.project.claims.ClaimVerdict;
import org.trophic.project.results.Cell;
import org.trophic.project.results.Results;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.Item;
import org.trophic.project.store.ProjectOpener;

/** Checks the claims of the bundled papers. Their benchmark draws the figures. */
class PapersTest {
  private static final Map<String, Results> RESULTS = new HashMap<>();

  private static Project open(String id) {
    return ProjectOpener.open(id, Catalogue.installed(), _ -> {});
  }

  @ParameterizedTest(name = "{0}, claim {1}")
  @CsvFileSource(resources = "verdicts.csv", delimiter = '|')
  void aClaimHasItsVerdict(
      String id, int number, ClaimVerdict verdict, String values, Double accuracy) {
    Results results =
        RESULTS.computeIfAbsent(
            id, _ -> new Results(open(id), request -> Runner.builder().build().execute(request)));
    var claim = List.copyOf(results.project().contents().claims().entrySet()).get(number - 1);

    CheckedClaim checked = ClaimChecker.check(claim.getKey(), claim.getValue(), results);

    assertThat(checked.verdict())
        .as("%s: %s", checked.subject(), checked.detail())
        .isEqualTo(verdict);
    assertThat(checked.computed()).isNotEmpty();
    if (verdict == ClaimVerdict.DIFFERS) {
      assertThat(checked.claim().note()).as("the explanation").isNotBlank();
    }
    if (values != null) {
      double[] computed =
          checked.computed().stream()
              .flatMap(List::stream)
              .filter(cell -> !cell.isWord())
              .mapToDouble(Cell::number)
              .toArray();
      double[] expected =
          Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertThat(computed).as(checked.subject()).containsExactly(expected, within(accuracy));
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "lg-prey-harvest-map,  16, 2, 21",
    "lg-predator-harvest,   3, 0, 14",
    "stage-structured-map,  9, 4, 21",
    "lg-piecewise-map,     20, 0, 10",
    "holling-iv,           10, 0,  8"
  })
  void aPaperHasAllItsFiguresAndTablesAndGoesBeyondThem(
      String id, int figures, int tables, int claims) {
    Project project = open(id);
    Contents contents = project.contents();
    List<String> drawn = contents.captionedFigures().stream().map(Item::name).toList();

    assertThat(project.faults()).isEmpty();
    assertThat(contents.warnings()).isEmpty();
    assertThat(drawn)
        .filteredOn(name -> name.startsWith("figure-"))
        .containsExactlyElementsOf(numbered("figure-", figures));
    assertThat(contents.tables().keySet()).containsAll(numbered("table-", tables));
    assertThat(drawn).anyMatch(name -> name.startsWith("beyond-"));
    assertThat(contents.claims()).hasSize(claims);
  }

  private static List<String> numbered(String stem, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> stem + number).toList();
  }
}
