package org.trophic.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks {@code THIRD-PARTY.md} against the jars of the assembled product. */
class LicenceListTest {
  private static final Path LIST = Path.of("../THIRD-PARTY.md");
  private static final Pattern JAR = Pattern.compile("`([^`]+\\.jar)`");

  /** Our modules, and our branding of the platform's. */
  private static final String OURS = "{org-trophic-*,*_trophic}.jar";

  @Test
  void everyShippedJarIsListed() throws IOException {
    List<String> listed = listedJars();

    assertThat(shippedJars().stream().filter(jar -> listed.stream().noneMatch(g -> fits(g, jar))))
        .as("jars that need a row in THIRD-PARTY.md")
        .isEmpty();
  }

  @Test
  void everyListedJarIsShipped() throws IOException {
    List<Path> shipped = shippedJars();

    assertThat(listedJars())
        .isNotEmpty()
        .allSatisfy(glob -> assertThat(shipped).as(glob).anyMatch(jar -> fits(glob, jar)));
  }

  /** The packages take the sources that they hold from these lines. */
  @Test
  void everyCopyleftJarIsTheUnmodifiedReleaseWhoseSourceIsNamed() throws IOException {
    List<String> sources = lines("- Source: ");
    List<String> copyleft =
        lines("| ").stream().filter(row -> row.matches(".*[GM]PL.*\\.jar.*")).toList();
    List<Path> shipped = shippedJars();

    assertThat(copyleft)
        .isNotEmpty()
        .allSatisfy(row -> {
          String[] cells = row.split(" ?\\| ?");
          String artifact = cells[4].replaceAll("`|\\.jar", "");
          String ending = ":" + artifact + ":" + cells[2] + "`";
          String source = sources.stream().filter(s -> s.endsWith(ending)).findAny().orElseThrow();
          assertThat(shipped)
              .filteredOn(jar -> jar.endsWith(artifact + ".jar"))
              .singleElement()
              .satisfies(jar -> assertThat(Files.mismatch(jar, release(source))).isEqualTo(-1));
        });
  }

  /** Returns the jar in Maven's local repository that a line of sources names. */
  private static Path release(String line) {
    String[] id = line.split("`")[1].split(":");
    String repository =
        System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository");
    return Path.of(repository, id[0].replace('.', '/'), id[1], id[2], id[1] + "-" + id[2] + ".jar");
  }

  private static List<String> lines(String start) throws IOException {
    return Files.readAllLines(LIST).stream().filter(line -> line.startsWith(start)).toList();
  }

  private static List<String> listedJars() throws IOException {
    return JAR.matcher(String.join("\n", lines("| "))).results().map(m -> m.group(1)).toList();
  }

  private static List<Path> shippedJars() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("target/trophic"))) {
      return files.filter(f -> fits("*.jar", f) && !fits(OURS, f)).toList();
    }
  }

  private static boolean fits(String glob, Path file) {
    return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(file.getFileName());
  }
}
