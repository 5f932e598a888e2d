package org.trophic.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteKeepsTheOldFileAndLeavesNothingBehind() throws IOException {
    Path file = folder.resolve("a.csv");
    AtomicFiles.write(file, "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> AtomicFiles.write(file, failing)).hasMessageContaining("No space");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsWrittenThroughAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);

    AtomicFiles.write(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFileThatAnotherProgramHoldsForAMomentIsReplaced() throws IOException {
    var failures =
        new ArrayDeque<>(
            List.of(new AccessDeniedException("a"), new FileSystemException("a", "b", "in use")));

    AtomicFiles.retrying(() -> {
      if (!failures.isEmpty()) {
        throw failures.remove();
      }
    });

    assertThat(failures).isEmpty();
  }

  @Test
  void aMissingFileIsNotWaitedFor() {
    var attempts = new AtomicInteger();

    assertThatThrownBy(() ->
            AtomicFiles.retrying(() -> {
              attempts.incrementAndGet();
              throw new NoSuchFileException("a");
            }))
        .isInstanceOf(NoSuchFileException.class);

    assertThat(attempts).hasValue(1);
  }
}
