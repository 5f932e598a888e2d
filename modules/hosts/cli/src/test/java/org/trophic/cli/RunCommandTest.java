package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.project.store.ProjectArchive;
import org.trophic.project.store.ProjectFolder;

class RunCommandTest {
  private static final String SQUARES =
      """
      format: 1
      analyses:
        a: {run: squares, vary: {r: [1, 3, 3]}}
      """;
  private static final String CLAIM =
      "claims: [{source: p. 1, printed: %s, result: {analysis: a, where: {r: 2}, column: square}}]";

  @TempDir Path scratch;

  private Call run(String yaml, String options) throws IOException {
    Path project = scratch.resolve("project");
    Files.createDirectories(project.resolve("models"));
    Files.writeString(project.resolve("models/ricker.model"), Call.RICKER);
    Files.writeString(project.resolve("trophic.yaml"), yaml);
    return Call.of(("run " + options).strip(), project, "--out", scratch.resolve("out"));
  }

  private String written(String file) throws IOException {
    return Files.readString(scratch.resolve("out").resolve(file));
  }

  @Test
  void aClaimThatDiffersFailsOnlyUnderStrict() throws IOException {
    assertThat(run(SQUARES + CLAIM.formatted(4), "--strict").status()).isZero();
    assertThat(run(SQUARES + CLAIM.formatted(5), "").status()).isZero();
    Call strict = run(SQUARES + CLAIM.formatted(5), "--strict");
    assertThat(strict.status()).isEqualTo(3);
    assertThat(strict.err()).isEmpty();
    assertThat(written("claims.json"))
        .contains(
            "\"source\": \"p. 1\", \"printed\": 5, \"computed\": 4, \"verdict\": \"differs\"");
    assertThat(scratch.resolve("project").toFile().list())
        .containsExactlyInAnyOrder("models", "trophic.yaml");
  }

  @Test
  void aFileThatIsNotInUtf8IsReadWithAWarning() throws IOException {
    assertThat(run(SQUARES, "").err()).isEmpty();
    Path model = scratch.resolve("project/models/ricker.model");
    Files.writeString(model, Call.RICKER, StandardCharsets.UTF_16);

    Call project = Call.of("run", scratch.resolve("project"), "--out", scratch.resolve("again"));
    Call alone = Call.of("squares --vary r=1:3:3 --set alpha=2 --json", model);

    assertThat(project.status()).isZero();
    assertThat(project.err()).containsOnlyOnce("ricker.model is not in UTF-8");
    assertThat(alone.status()).isZero();
    assertThat(alone.out()).contains("not-utf-8", "read as UTF-16BE");
  }

  @Test
  void anAnalysisThatFailsIsAGapAndTheRestStands() throws IOException {
    String more = "  b: {run: squares, fault: bug}\n  c: {run: acme.x}\n";
    Call call = run(SQUARES + more + CLAIM.formatted(4), "");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err())
        .contains("analysis b: ", "a slip", "plug-in acme.x")
        .doesNotContain("\tat ");
    assertThat(written("a.csv").lines()).hasSize(4);
    assertThat(written("report.html")).contains("This is missing", "a slip", "verdict agrees");
  }

  @Test
  void anAnalysisPastItsBudgetIsCutShort() throws IOException {
    String slow = "  slow: {run: squares, nap: 20, vary: {r: [1, 3, 5000]}}\n";
    Call call = run("format: 1\nanalyses:\n" + slow, "--budget 0.2");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("analysis slow", "exceeded its time limit");
  }

  @Test
  void aFaultOfTheProjectIsBadInput() throws IOException {
    Call unread = run(SQUARES + "  b: {run: squares, scenario: none}\n", "");
    assertThat(unread.status()).isEqualTo(2);
    assertThat(unread.err()).startsWith(scratch.resolve("project/trophic.yaml") + ":4:31: ");
    assertThat(scratch.resolve("out")).doesNotExist();
    Call misspelt = run(SQUARES + "  b: {run: squares, npa: 1}\n", "");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("trophic.yaml:4:21: ");
    assertThat(scratch.resolve("out/a.csv")).exists();
    assertThat(Call.of("run nowhere --out", scratch).err()).contains("no project \"nowhere\"");
  }

  @Test
  void itsZipFileOnOneThreadGivesTheSameReport() throws IOException {
    run(SQUARES + CLAIM.formatted(4), "");
    Path zip = scratch.resolve("project.zip");
    ProjectArchive.pack(new ProjectFolder(scratch.resolve("project")), zip);
    assertThat(Call.of("run --threads 1", zip, "--out", scratch.resolve("again")).status())
        .isZero();
    assertThat(scratch.resolve("again/report.html")).hasContent(written("report.html"));
  }
}
