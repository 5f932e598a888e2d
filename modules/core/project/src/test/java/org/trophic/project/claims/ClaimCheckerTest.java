package org.trophic.project.claims;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.project.Project;
import org.trophic.project.Stock;
import org.trophic.project.results.Results;

/** At r = 1, K = 10 and E = 1/3 the equilibria are 0, of slope 2/3, and 20/3, of slope -2/3. */
class ClaimCheckerTest {
  private static Project project(String claim, String result) {
    return Stock.with(
        """
        analyses:
          a: {run: rests, set: {E: 1/3}}
          sweep: {run: rests, vary: {E: [0, 1.4, 8]}}
          grid: {run: rests, each: {K: [4, 8]}}
        claims:
          - {%s, result: {analysis: %s}}
        """
            .formatted(claim, result));
  }

  private static CheckedClaim check(Project project, Results results) {
    assertThat(project.contents().problems()).isEmpty();
    var claim = project.contents().claims().entrySet().iterator().next();
    return ClaimChecker.check(claim.getKey(), claim.getValue(), results);
  }

  private static CheckedClaim check(String claim, String result) {
    Project project = project(claim, result);
    return check(project, Stock.results(project));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          printed: 6.67                     | a, where: {x: "> 0"}, column: x          | AGREES  | 6.66667
          printed: 6.66                     | a, where: {x: "> 0"}, column: x          | DIFFERS | 6.66667
          printed: 6.670                    | a, where: {x: "> 0"}, column: x          | DIFFERS | 6.66667
          printed: 7                        | a, where: {x: "> 0"}, column: x          | DIFFERS | 6.66667
          printed: 7, tolerance: 0.5        | a, near: {x: 5}, column: x               | AGREES  | 6.66667
          printed: 7, tolerance: x/10       | a, near: {x: 5}, column: x               | AGREES  | 6.66667
          printed: 7, tolerance: x/K/3      | a, near: {x: 5}, column: x               | DIFFERS | 6.66667
          printed: −6.7e-1                  | a, where: {x: 20/3}, column: slope       | AGREES  | -0.666667
          printed: 6.1, tolerance: 0.1      | grid, where: {K: 8, x: "> 0"}, column: x | AGREES  | 6
          printed: 66.7                     | a, where: {slope: "< 0"}, column: 100*x/K | AGREES | 66.6667
          printed: unstable                 | a, where: {x: 0}, column: stability      | AGREES  | unstable
          printed: not stable               | a, column: stability                     | DIFFERS | stable
          printed: saddle or stable         | a, column: stability, take: any          | AGREES  | stable
          printed: 2                        | a                                        | AGREES  | 2
          printed: 0                        | a, where: {x: "< 0"}                     | AGREES  | 0
          printed: ">= 2"                   | a, where: {stability: [stable, saddle]}  | DIFFERS | 1
          printed: "> 0"                    | sweep, where: {x: 0, E: "< 1"}, column: slope | AGREES | 0.2
          printed: "> 0"                    | sweep, where: {x: 0}, column: slope      | DIFFERS | -0.4
          printed: "> -1 and <= 1"          | sweep, where: {x: 0}, column: slope      | AGREES  | 1
          printed: 1.2                      | sweep, where: {x: 0, stability: stable}, column: E, take: min | AGREES | 1.2
          printed: 4.5                      | grid, where: {x: "> 0"}, column: x, take: mean | AGREES | 4.5
          printed: [6.67, -0.67]            | a, where: {x: "> 0"}, column: [x, slope] | AGREES  | (6.66667, -0.666667)
          printed: [6.67, 0.67]             | a, where: {x: "> 0"}, column: [x, slope] | DIFFERS | (6.66667, -0.666667)
          printed: [[stable, 6.67], [~, 0]] | a, column: [stability, x]                | AGREES  | (stable, 6.66667) (unstable, 1e-17)
          printed: [0, 0]                   | a, column: x                             | DIFFERS | 1e-17 6.66667
          printed: ["< 9", "< 1"]           | a, column: x                             | AGREES  | 6.66667 1e-17
          printed: [0, 6.67, 9]             | a, column: x                             | DIFFERS | 1e-17 6.667 –
          printed: K*(1 - E/r)              | a, where: {x: "> 0"}, column: x          | AGREES  | 6.66667
          printed: K*N/r, let: {N: r - E}   | sweep, where: {x: "> 0"}, column: x, take: all | AGREES |
          printed: "< K"                    | a, column: x                             | AGREES  | 6.66667
          printed: K*(1 + E/r)              | a, where: {x: "> 0"}, column: x          | DIFFERS | 6.66667
          printed: K*(r - E), samples: 0    | a, where: {x: "> 0"}, column: x          | AGREES  | 6.66667
          printed: stable, if: E > r, sample: {E: [0, 2]}   | a, where: {x: 0}, column: stability | AGREES  | stable
          printed: stable, if: E > r/2, sample: {E: [0, 1]} | a, where: {x: 0}, column: stability | DIFFERS | unstable
          printed: stable, if: E > r        | a, where: {x: 0}, column: stability      | UNCHECKED |
          printed: unstable, if: viable     | sweep, where: {x: 0}, column: stability  | AGREES  | unstable
          printed: 1                        | a, where: {x: 3}, column: slope          | DIFFERS |
          """)
  void verdicts(String claim, String result, ClaimVerdict verdict, String computed) {
    CheckedClaim checked = check(claim, result);
    assertThat(checked.fault()).isEmpty();
    assertThat(checked.verdict()).as(checked.detail()).isEqualTo(verdict);
    if (computed != null) {
      assertThat(checked.computedText().replace('\n', ' ')).isEqualTo(computed);
    }
  }

  @Test
  void aFormulaThatIsRightOnlyBecauseAParameterIsOneIsFoundOut() {
    CheckedClaim checked = check("printed: K*(1 - E)", "a, where: {x: \"> 0\"}, column: x");
    assertThat(checked.verdict()).isEqualTo(ClaimVerdict.DIFFERS);
    assertThat(checked.detail()).contains("holds at the project's values, but not at r = ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          printed: 0       | a, column: x                          | 2 rows match
          printed: 0       | a, where: {x: 3, slop: 1}             | no column or parameter "slop"
          printed: 0       | a, where: {x: 3}, column: slop        | no column or parameter "slop"
          printed: K*Q     | a, where: {x: 0}, column: x           | "Q"
          printed: 7, tolerance: slope | a, near: {x: 5}, column: x | negative or undefined
          printed: 0       | a, table: rest                        | no table "rest"
          printed: "> 1"   | a, column: stability                  | inequality needs numbers
          """)
  void aFaultyClaimIsUncheckedAndSaysWhere(String claim, String result, String words) {
    CheckedClaim checked = check(claim, result);
    assertThat(checked.verdict()).isEqualTo(ClaimVerdict.UNCHECKED);
    assertThat(checked.detail()).startsWith("trophic.yaml:7:5: claim 1: ").contains(words);
  }

  @Test
  void aRowThatMayHaveBeenMissedIsNoDifference() {
    Project project = project("printed: 1", "a, where: {x: 3}, column: slope");
    Result whole = Stock.results(project).of("a").getFirst().result();
    var reason = new Warning("unproven", "Not proven.");
    assertThat(check(project, new Results(project, _ -> whole.incomplete(reason))).verdict())
        .isEqualTo(ClaimVerdict.UNCHECKED);
    assertThat(check(project, new Results(project, _ -> whole.cutShort(reason))).detail())
        .contains("cut short");
  }
}
