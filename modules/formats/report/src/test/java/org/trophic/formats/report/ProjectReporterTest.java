package org.trophic.formats.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.api.Catalogue;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Request;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.Reporter;
import org.trophic.project.results.Results;

class ProjectReporterTest {
  private static final String NASTY = "=<script>\\input{x}%_&\"</pre>";
  private static final String YAML =
      """
      format: 1
      title: NASTY
      citation: NASTY
      notes: {NASTY: NASTY}
      analyses:
        ../../figure-10: {run: line, title: Figure 10, caption: NASTY, note: NASTY, dpi: 50}
        part: {run: line, cases: [{label: NASTY}, {set: {a: 3}}]}
      figures:
        figure-2: {panels: [{analysis: part, title: NASTY}], size: 4x2in, dpi: 50}
      tables:
        table-1: {analysis: part, columns: {NASTY: case, twice: 2*y}}
      claims:
        - {source: NASTY, about: NASTY, printed: NASTY, note: NASTY}
        - {printed: [[2, 2], [3, 3.5]], result: {analysis: part, column: [a, y]}}
      """
          .replace("NASTY", "'" + NASTY + "'");

  @TempDir static Path scratch;
  private static Path out;
  private static String report;

  private static Result line(Request request) {
    double a = request.model().value("a");
    Table table = Table.builder("line").numbers("y").row().set("y", a).build();
    Layer line = Layer.line(new double[] {0, 1}, new double[] {0, a});
    return Result.of(table)
        .withFigures(List.of(Figure.of("line", "Line", Axis.time(), Axis.time(), List.of(line))))
        .withFindings(List.of(NASTY))
        .withWarnings(List.of(new Warning("negative-population", "Negative! " + NASTY)));
  }

  @BeforeAll
  static void write() throws IOException {
    String model = "title A " + NASTY + "\nx' = -a*x\nparam a = 2\nstate x = 1\n";
    ProjectFiles files = ProjectFiles.of(YAML).with("models/decay.model", model);
    Project project = Project.read("", files, Catalogue.installed());
    out = scratch.resolve("a/b/out");
    var order = new Reporter.Order(out, List.of("png"), 2, (_, _) -> {});
    var results = new Results(project, ProjectReporterTest::line);
    assertThat(new ProjectReporter().write(results, order).gaps()).isEmpty();
    report = Files.readString(out.resolve("report.html"));
  }

  @Test
  void everyFileLandsInTheFolderAtItsSize() throws IOException {
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "report.html",
            "claims.json",
            "figure-10.png",
            "figure-10.csv",
            "figure-2.png",
            "part.csv",
            "part.cases.csv",
            "table-1.csv");
    assertThat(ImageIO.read(out.resolve("figure-2.png").toFile()).getWidth()).isEqualTo(200);
  }

  @Test
  void usersTextStaysText() throws IOException {
    assertThat(report)
        .doesNotContain("<script", "\"</pre>")
        .contains("<h1>=&lt;script&gt;\\input{x}%_&amp;&quot;&lt;/pre&gt;</h1>");
    assertThat(Files.readAllLines(out.resolve("table-1.csv")).subList(0, 2))
        .allMatch(row -> row.startsWith("\"'=<script>"));
  }

  @Test
  void theReportLoadsNothing() {
    assertThat(Pattern.compile("src=\"(.{10})").matcher(report).results().map(m -> m.group(1)))
        .containsExactly("data:image", "data:image", "data:image");
    assertThat(report).doesNotContain("http:", "https:", "url(");
  }

  @Test
  void figuresComeByTheirNumbersWithTheirCautions() {
    assertThat(report).containsSubsequence("<b>Figure 2", "Negative!", "<b>Figure 10", "Negative!");
  }

  @Test
  void aCautionNamesEveryCaseThatItConcerns() {
    assertThat(report).contains("This warning also holds for a = 3.");
  }

  @Test
  void printedAndComputedHaveOneShape() throws IOException {
    assertThat(Files.readString(out.resolve("claims.json")))
        .contains("\"computed\": null, \"verdict\": \"unchecked\"")
        .contains(
            "\"printed\": [[2, 2], [3, 3.5]], \"computed\": [[2, 2], [3, 3]], \"verdict\": \"differs\"");
  }

  @Test
  void aSettingsLineHoldsTheValuesOfItsCase() {
    assertThat(report).contains("trophic line models/decay.model --set a=3");
  }
}
