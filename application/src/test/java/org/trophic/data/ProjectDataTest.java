package org.trophic.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.api.Catalogue;
import org.trophic.jobs.Request;
import org.trophic.project.Project;
import org.trophic.project.cache.ResultCache;
import org.trophic.project.store.ProjectArchive;
import org.trophic.project.store.ProjectFolder;

class ProjectDataTest {
  @TempDir Path folder;

  private Project project(String data) throws IOException {
    Files.createDirectories(folder.resolve("study/data"));
    Files.createDirectories(folder.resolve("study/models"));
    Files.writeString(
        folder.resolve("study/models/m.model"), "y' = r*y\nparam r = 1\nstate y = 1\n");
    Files.writeString(
        folder.resolve("study/trophic.yaml"),
        "format: 1\nanalyses:\n  a: {run: fit, data: " + data + "}\n");
    return Project.read(
        "", new ProjectFolder(folder.resolve("study")).read(), Catalogue.installed());
  }

  private static Request request(Project project) {
    return project.cases(project.analysis("a")).getFirst().request();
  }

  @Test
  void aResultIsKnownByTheContentOfItsData() throws IOException {
    Path counts = Files.createDirectories(folder.resolve("study/data")).resolve("counts.csv");
    Files.writeString(counts, "t,y\n0,1\n1,2\n2,4\n");
    String before = ResultCache.key(request(project("counts.csv")));
    assertThat(ResultCache.key(request(project("data/counts.csv")))).isEqualTo(before);

    Files.writeString(counts, "t,y\n0,1\n1,2\n2,5\n");

    assertThat(ResultCache.key(request(project("counts.csv")))).isNotEqualTo(before);
  }

  @Test
  void anArchiveHoldsTheData() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("study/data")).resolve("counts.csv"), "t,y\n0,1\n");
    Project project = project("counts.csv");
    ProjectArchive.pack(new ProjectFolder(folder.resolve("study")), folder.resolve("study.zip"));

    assertThat(ProjectArchive.read(folder.resolve("study.zip"), _ -> {}))
        .isEqualTo(project.files());
  }

  @Test
  void aFileOutsideTheProjectIsNotRead() throws IOException {
    Files.writeString(folder.resolve("counts.csv"), "t,y\n0,1\n1,2\n2,4\n");
    Project project = project("../counts.csv");

    assertThatThrownBy(() -> request(project)).hasMessageContaining("own folder");
  }

  @Test
  void aDamagedTableStopsOnlyWhatUsesIt() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("study/data")).resolve("counts.xlsx"),
        "PK\3\4 and no more");
    Project project = project("counts.xlsx");

    assertThat(project.faults()).isEmpty();
    assertThatThrownBy(() -> request(project)).hasMessageContaining("not a workbook");
  }
}
