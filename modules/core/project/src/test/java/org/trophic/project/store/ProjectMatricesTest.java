package org.trophic.project.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.Stock;

class ProjectMatricesTest {
  private static final String MODEL =
      "index i in 1..2\nx[i]' = r[i]*x[i]\nparam r[i] = file \"rates.csv\"\n";

  @TempDir Path scratch;

  private static double[] values(Path project) {
    return ProjectOpener.open(project.toString(), Stock.CATALOGUE, _ -> {}).model("web").values();
  }

  @Test
  void aMatrixIsReadFromTheFolderAndFromItsArchive() throws IOException {
    var folder = new ProjectFolder(scratch.resolve("p"));
    folder.create(ProjectFiles.of("format: 1").with("models/web.model", MODEL));
    assertThatThrownBy(() -> values(folder.path()))
        .hasMessageContainingAll("web.model:3:", "There is no file");

    Files.writeString(folder.path().resolve("models/rates.csv"), "1,2\n");
    ProjectArchive.pack(folder, scratch.resolve("p.zip"));
    Files.writeString(folder.path().resolve("models/rates.csv"), "3,4\n");

    assertThat(values(scratch.resolve("p.zip"))).containsExactly(1, 2);
    assertThat(values(folder.path())).containsExactly(3, 4);
  }

  @Test
  void aChangedMatrixChangesTheModel() {
    ProjectFiles files =
        ProjectFiles.of("format: 1")
            .with("models/web.model", MODEL)
            .with("models/rates.csv", "1,2");
    Project project = Project.read("", files, Stock.CATALOGUE);

    assertThat(project.model("web").values()).containsExactly(1, 2);
    assertThat(project.with(files.with("models/rates.csv", "1,5")).model("web").values())
        .containsExactly(1, 5);
  }
}
