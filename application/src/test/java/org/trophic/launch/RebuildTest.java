package org.trophic.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.launch.Call.Outcome;

/** Runs {@code ./trophic} in a tiny checkout, with a stand-in for Maven that counts its calls. */
@EnabledOnOs(OS.LINUX)
class RebuildTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo call >> ../builds
      echo "[INFO] noise"
      if [ -e modules/a/src/main/broken ]; then echo "[ERROR] A.java: no such symbol"; exit 1; fi
      sleep 0.1
      mkdir -p modules/a/target application/target/trophic/bin
      echo 'printf "%s|" "$@"; exit 3' > application/target/trophic/bin/trophic-start
      """;

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my $work");
    Files.createDirectories(checkout.resolve("scripts"));
    for (String script : List.of("trophic", "scripts/toolchain.sh", "scripts/product.sh")) {
      Files.copy(
          Path.of("..", script), checkout.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
    }
    write("pom.xml", "<project/>");
    write("modules/a/src/main/A.java", "class A {}");
    write("modules/a/src/main/B.java", "class B {}");
    assertThat(write("../bin/mvn", MAVEN).toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my $work/trophic"));
  }

  @Test
  void theFirstCallBuildsAndKeepsStandardOutputForTheProgram() throws Exception {
    Outcome first = start().finish();

    assertThat(first.out()).isEqualTo("orbit|a b|*|");
    assertThat(first.status()).isEqualTo(3);
    assertThat(first.err()).contains("building").hasLineCount(1);
    assertThat(start().finish()).isEqualTo(new Outcome(3, "orbit|a b|*|", ""));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void anEditOrADeletionBuildsAgain() throws Exception {
    start().finish();
    write("modules/a/src/main/A.java", "class Z {}");
    start().finish();
    assertThat(builds()).isEqualTo(2);

    Files.delete(checkout.resolve("modules/a/src/main/B.java"));
    start().finish();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void aNewDateOrATestDoesNot() throws Exception {
    start().finish();
    write("modules/a/src/main/A.java", "class A {}");
    write("modules/a/src/test/ATest.java", "class ATest {}");

    assertThat(start().finish().err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void twoFirstCallsShareOneBuild() throws Exception {
    Call one = start();
    Call other = start();

    assertThat(List.of(one.finish().out(), other.finish().out())).containsOnly("orbit|a b|*|");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedBuildSaysWhyAndNeverRunsTheOldProduct() throws Exception {
    start().finish();
    write("modules/a/src/main/broken", "");

    for (int call = 0; call < 2; call++) {
      Outcome outcome = start().finish();
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err()).contains("no such symbol", "build.log");
    }
  }

  private Call start() throws IOException {
    String path = folder.resolve("bin") + ":" + System.getenv("PATH");
    return Call.start(
        folder, Map.of("PATH", path), folder.resolve("link").toString(), "orbit", "a b", "*");
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  private Path write(String name, String text) throws IOException {
    Path file = checkout.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
