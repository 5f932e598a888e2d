package org.trophic.project.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.project.Stock;

class ProjectArchiveTest {
  @TempDir Path scratch;

  private Path zip(Map<String, String> entries) throws IOException {
    Path archive = scratch.resolve("made.zip");
    try (var out = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (var entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return archive;
  }

  @Test
  void aProjectComesBackWithItsOwnFilesAndWithoutItsCache() throws IOException {
    ProjectFolder project = Stock.copyTo(scratch.resolve("a"));
    Files.writeString(project.path().resolve("README.txt"), "Read me");
    project.writeState("layout", out -> out.write(1));
    Path archive = project.path().resolve("a.zip");
    ProjectArchive.pack(project, archive);
    byte[] first = Files.readAllBytes(archive);
    ProjectArchive.pack(project, archive);
    assertThat(archive).hasBinaryContent(first);
    var copy = new ProjectFolder(scratch.resolve("b"));
    ProjectArchive.unpack(archive, copy);
    assertThat(copy.read()).isEqualTo(Stock.files());
    assertThat(copy.path().toFile().list())
        .containsExactlyInAnyOrder("trophic.yaml", "models", "README.txt");
    assertThat(ProjectOpener.open(archive.toString(), Stock.CATALOGUE, _ -> {}).files())
        .isEqualTo(Stock.files());
    assertThatThrownBy(() -> ProjectArchive.unpack(archive, copy))
        .hasMessageContaining("not empty");
  }

  @Test
  void archivesOfWindowsAndOfAMacOpen() throws IOException {
    Path archive =
        zip(
            Map.of(
                "p\\trophic.yaml", "format: 1",
                "p\\models\\a.model", "x' = -x",
                "__MACOSX/p/trophic.yaml", "",
                "p/models/._a.model", ""));
    assertThat(ProjectArchive.read(archive, _ -> {}).texts())
        .containsOnlyKeys("trophic.yaml", "models/a.model");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../escaped", "models/../../escaped", "..\\escaped", "ABSOLUTE", "C:/x"})
  void anEntryThatLeadsOutIsRefused(String name) throws IOException {
    Path escaped = scratch.resolve("escaped");
    Path archive =
        zip(Map.of("trophic.yaml", "format: 1", name.replace("ABSOLUTE", "" + escaped), "x"));
    assertThatThrownBy(
            () -> ProjectArchive.unpack(archive, new ProjectFolder(scratch.resolve("p"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("leads out");
    assertThat(scratch.toFile().list()).containsExactly("made.zip");
  }

  @Test
  void aTextThatSwellsPastTheLimitIsRefused() throws IOException {
    Path archive = zip(Map.of("trophic.yaml", " ".repeat(5 << 20)));
    assertThatThrownBy(() -> ProjectArchive.read(archive, _ -> {}))
        .hasMessageContaining("larger than 1 MB");
  }

  @Test
  void aDamagedArchiveIsRefusedAndLeavesNothing() throws IOException {
    Path archive = zip(Map.of("trophic.yaml", Stock.files().main()));
    byte[] bytes = Files.readAllBytes(archive);
    bytes[300] ^= 1;
    Files.write(archive, bytes);
    assertThatThrownBy(() -> ProjectArchive.read(archive, _ -> {}))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(
            () -> ProjectArchive.unpack(archive, new ProjectFolder(scratch.resolve("p"))))
        .hasMessageStartingWith("Cannot unpack");
    assertThat(scratch.resolve("p")).doesNotExist();
  }
}
