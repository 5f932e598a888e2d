package org.trophic.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each module of the source tree against its jar in the assembled application. */
class ProductTest {
  private static final Path JARS = Path.of("target/trophic/trophic/modules");
  private static final Set<String> CLOSED_FOLDERS =
      Set.of("analyzers", "hosts", "models", "solvers", "transforms");
  private static final Pattern PROVIDER =
      Pattern.compile("(?m)^(?!\\s*(\\*|/[/*])).*@ServiceProvider\\(");

  static List<SourceModule> modules() {
    return SourceModule.all();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void isInTheProduct(SourceModule module) {
    assertThat(jarOf(module))
        .as("%s must be listed in its folder's pom and in application/pom.xml", module)
        .exists();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void runsFromAFlatClassPathUnlessItIsOfTheWorkbench(SourceModule module) throws IOException {
    boolean ofTheWorkbench = module.folder().equals("workbench");
    // The command line's launcher tells the two kinds apart by this name.
    assertThat(module.artifactId().startsWith("trophic-workbench-")).isEqualTo(ofTheWorkbench);
    if (!ofTheWorkbench) {
      try (var jar = new JarFile(jarOf(module).toFile())) {
        assertThat(attribute(jar, "OpenIDE-Module-Layer")).isNull();
        assertThat(attribute(jar, "OpenIDE-Module-Install")).isNull();
        assertThat(jar.getEntry("META-INF/generated-layer.xml")).isNull();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("closedModules")
  void exportsNothingIfItOnlyProvidesServices(SourceModule module) throws IOException {
    try (var jar = new JarFile(jarOf(module).toFile())) {
      assertThat(attribute(jar, "OpenIDE-Module-Public-Packages")).isEqualTo("-");
    }
  }

  static List<SourceModule> closedModules() {
    return modules().stream().filter(module -> CLOSED_FOLDERS.contains(module.folder())).toList();
  }

  /** A build that leaves out the annotation processor passes, and registers nothing. */
  @ParameterizedTest
  @MethodSource("modules")
  void registersEachServiceProvider(SourceModule module) {
    List<String> registered = registeredClasses(module);
    assertSoftly(softly -> {
      for (Path source : module.sources()) {
        String file = source.getFileName().toString().replace(".java", "");
        String name = module.packageOf(source) + "." + file;
        softly
            .assertThat(registered.stream().filter(c -> (c + "$").startsWith(name + "$")))
            .as("registrations of %s", name)
            .hasSizeGreaterThanOrEqualTo(
                (int) PROVIDER.matcher(SourceModule.read(source)).results().count());
      }
    });
  }

  private static List<String> registeredClasses(SourceModule module) {
    var lines = new ArrayList<String>();
    try (var jar = new JarFile(jarOf(module).toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("META-INF/(named)?services/.*[^/]")) {
          new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .forEach(lines::add);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  private static Path jarOf(SourceModule module) {
    return JARS.resolve("org-" + module.artifactId() + ".jar");
  }

  private static String attribute(JarFile jar, String name) throws IOException {
    return jar.getManifest().getMainAttributes().getValue(name);
  }

  @Test
  void theAppleMenuStartsByItselfAndOnlyOnAMac() throws IOException {
    Path platform = Path.of("target/trophic/platform");

    assertThat(platform.resolve("config/Modules/org-netbeans-modules-applemenu.xml"))
        .content()
        .contains("<param name=\"eager\">true</param>");
    try (var jar =
        new JarFile(platform.resolve("modules/org-netbeans-modules-applemenu.jar").toFile())) {
      assertThat(attribute(jar, "OpenIDE-Module-Requires"))
          .contains("org.openide.modules.os.MacOSX");
    }
  }
}
