package org.trophic.project.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.trophic.project.ProjectFiles.MAIN;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.project.Edits;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.Stock;
import org.trophic.project.spec.Item.Kind;

class ProjectFolderTest {
  private final ProjectFiles before = Stock.files();
  private final ProjectFiles renamed =
      Edits.rename(Stock.fixture(), Kind.MODEL.named("stock"), "cod").files();
  @TempDir Path scratch;
  private ProjectFolder folder;
  private Path main;

  @BeforeEach
  void copyTheFixture() throws IOException {
    folder = Stock.copyTo(scratch.resolve("project"));
    main = folder.path().resolve(MAIN);
  }

  @Test
  void anOutsideEditIsNotOverwritten() throws IOException {
    Files.writeString(main, before.main() + "# theirs\n");
    assertThatThrownBy(() -> folder.save(before, renamed)).isInstanceOf(OutsideEditException.class);
    assertThat(folder.read()).isEqualTo(before.with(MAIN, before.main() + "# theirs\n"));
  }

  @Test
  void windowsTextIsReadAndKeepsItsLineEndings() throws IOException {
    String windows = before.main().replace("\n", "\r\n");
    Files.writeString(main, windows, StandardCharsets.UTF_16);
    assertThat(folder.read()).isEqualTo(before);
    Files.writeString(main, windows);
    folder.save(before, renamed);
    assertThat(Files.readString(main)).isEqualTo(renamed.main().replace("\n", "\r\n"));
  }

  @Test
  void aReadOnlyFolderGivesAMessageAndKeepsEveryFile() throws IOException {
    folder.path().toFile().setWritable(false);
    try {
      assumeFalse(Files.isWritable(folder.path()), "this user may write anywhere");
      assertThatThrownBy(() -> folder.save(before, renamed))
          .hasMessage("Cannot write " + main + ": permission is denied");
      assertThat(folder.read()).isEqualTo(before);
    } finally {
      folder.path().toFile().setWritable(true);
    }
  }

  @Test
  void aSaveThatFailsHalfWayIsTakenBack() throws IOException {
    assertThatThrownBy(() -> folder.save(before, renamed.with(MAIN, "#".repeat(2 << 20))))
        .hasMessageContaining("larger than 1 MB");
    assertThat(folder.read()).isEqualTo(before);
  }

  @Test
  void aDiskThatFillsKeepsTheOldFileAndLeavesNoOther() throws IOException {
    assertThatThrownBy(() ->
            folder.write(
                MAIN,
                out -> {
                  out.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                }))
        .hasMessage("Cannot write " + main + ": No space left on device");
    assertThat(folder.read()).isEqualTo(before);
    assertThat(folder.path().toFile().list()).containsExactlyInAnyOrder(MAIN, "models");
  }

  @Test
  void nothingOutsideIsReadOrWritten() throws IOException {
    Path outside = Files.createDirectory(scratch.resolve("outside"));
    Path secret = Files.writeString(outside.resolve("secret.model"), "secret");
    for (String path : List.of("../outside/secret.model", secret.toString())) {
      assertThatThrownBy(() -> folder.text(path)).hasMessageContaining("leads out");
    }
    Files.createSymbolicLink(folder.path().resolve(ProjectFolder.STATE), outside);
    assertThatThrownBy(() -> folder.writeState("layout", out -> out.write(1)))
        .hasMessageContaining("leads out");
    assertThat(folder.stateText("secret.model")).isEmpty();
    Files.createSymbolicLink(folder.path().resolve("models/link.model"), secret);
    assertThatThrownBy(folder::read).hasMessageContaining("link.model leads out");
    Files.createSymbolicLink(folder.path().resolve("models/cod.model"), outside.resolve("new"));
    assertThatThrownBy(() -> folder.save(before, renamed)).hasMessageContaining("leads out");
    assertThat(outside.toFile().list()).containsExactly("secret.model");
  }

  @Test
  void theCacheCannotBeLinkedToTheUsersFiles() throws IOException {
    Path state = Files.createDirectory(folder.path().resolve(ProjectFolder.STATE));
    Files.createSymbolicLink(state.resolve("layout"), main);
    assertThatThrownBy(() -> folder.writeState("layout", out -> out.write(1)))
        .hasMessageContaining("holds a link");
    assertThat(folder.read()).isEqualTo(before);
  }

  /** Renames a model back and forth for good, which writes two files and deletes one each time. */
  public static void main(String[] arguments) throws IOException {
    var folder = new ProjectFolder(Path.of(arguments[0]));
    ProjectFiles[] states = {Stock.files(), new ProjectFolderTest().renamed};
    for (int i = 0; ; i++) {
      folder.save(states[i % 2], states[1 - i % 2]);
      System.out.println();
    }
  }

  @Test
  void theProjectOpensWhereverAKillFalls() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    for (int saves = 1; saves <= 3; saves++) {
      ProjectFolder victim = Stock.copyTo(scratch.resolve("killed-" + saves));
      Process saver =
          new ProcessBuilder(
                  java,
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  getClass().getName(),
                  victim.path().toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      try {
        assertThat(saver.getInputStream().readNBytes(saves * 7)).hasSize(saves * 7);
        Thread.sleep(saves);
      } finally {
        saver.destroyForcibly().waitFor();
      }
      Project reopened = Project.read("", victim.read(), Stock.CATALOGUE);
      assertThat(reopened.faults()).isEmpty();
      assertThat(reopened.files().main()).isIn(before.main(), renamed.main());
    }
  }
}
