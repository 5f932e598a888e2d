package org.trophic.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder {@code modules/FOLDER/NAME} of the checkout, whether or not any pom lists it. */
record SourceModule(String folder, String name) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path MODULES = ROOT.resolve("modules");
  private static final Pattern ARTIFACT = Pattern.compile("</parent>[^$]*?<artifactId>([^<]+)<");

  /** It is no part of the product, and uses only the API. */
  private static final SourceModule OPTIONAL = new SourceModule("hosts", "spark");

  static List<SourceModule> all() {
    return walk(MODULES, 3).stream()
        .map(MODULES::relativize)
        .filter(path -> path.getNameCount() == 3 && path.endsWith("pom.xml"))
        .map(path -> new SourceModule(path.getName(0).toString(), path.getName(1).toString()))
        .filter(module -> !module.equals(OPTIONAL))
        .toList();
  }

  Path home() {
    return MODULES.resolve(folder).resolve(name);
  }

  String artifactId() {
    return ARTIFACT.matcher(read(home().resolve("pom.xml"))).results().toList().getFirst().group(1);
  }

  List<Path> files(String under) {
    return walk(home().resolve(under), Integer.MAX_VALUE);
  }

  List<Path> sources() {
    return files("src/main/java").stream().filter(f -> f.toString().endsWith(".java")).toList();
  }

  String packageOf(Path source) {
    Path folders = home().resolve("src/main/java").relativize(source.getParent());
    return folders.toString().replace(folders.getFileSystem().getSeparator(), ".");
  }

  List<String> packages() {
    return sources().stream().map(this::packageOf).distinct().toList();
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> walk(Path folder, int depth) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder, depth)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return folder + "/" + name;
  }
}
