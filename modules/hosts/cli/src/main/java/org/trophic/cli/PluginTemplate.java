package org.trophic.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.lang.model.SourceVersion;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.files.AtomicFiles;

/** The Maven project that {@code plugins new} writes. It holds its own copy of the API. */
final class PluginTemplate {
  private static final String WORD = "[A-Za-z][A-Za-z0-9]*([-_][A-Za-z0-9]+)*";
  private static final int LONGEST_NAME = 80;

  private final String name;
  private final String vendor;
  private final String id;
  private final String javaPackage;

  /** Derives the names. With no dot in it, the name is the vendor's. */
  PluginTemplate(String name) {
    if (name.length() > LONGEST_NAME || !name.matches(WORD + "(\\." + WORD + ")*")) {
      throw new InputException(
          "\"" + name + "\" is not a valid name for a plug-in. Write it like mylab.resilience.");
    }
    this.name = name;
    this.vendor = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    this.id = name.contains(".") ? name : name + ".means";
    this.javaPackage =
        Arrays.stream(name.toLowerCase(Locale.ROOT).replace('-', '_').split("\\."))
            .map(part -> SourceVersion.isKeyword(part) || part.equals("java") ? part + "_" : part)
            .collect(Collectors.joining("."));
  }

  /** Writes the project into a new or empty folder, and returns what to do next. */
  String writeTo(Path folder) throws IOException {
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new InputException(
          folder + " already exists. Choose another name, or a folder with --out.");
    }
    try {
      copy("pom.xml", folder.resolve("pom.xml"));
      copy("README.md", folder.resolve("README.md"));
      copy(
          "Means.java",
          folder.resolve("src/main/java/" + javaPackage.replace('.', '/') + "/Means.java"));
      copy(
          "example.model",
          folder.resolve("src/main/resources/trophic/models/" + id + "-example.model"));
      copyApi(Files.createDirectories(folder.resolve("lib")).resolve("trophic-api.jar"));
    } catch (IOException e) {
      throw new IOException("Cannot write " + folder + ": " + AtomicFiles.reason(e), e);
    }
    return "Wrote "
        + folder
        + ". In that folder, with JAVA_HOME set to a JDK 25:\n"
        + filled(
            "  mvn package\n  trophic plugins add target/@NAME@.jar\n  trophic @ID@ @ID@-example\n");
  }

  private String filled(String text) {
    return text.replace("@NAME@", name)
        .replace("@VENDOR@", vendor)
        .replace("@ID@", id)
        .replace("@PACKAGE@", javaPackage)
        .replace("@VERSION@", Trophic.version());
  }

  private void copy(String resource, Path file) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    try (InputStream in =
        PluginTemplate.class.getResourceAsStream("template/" + resource + ".txt")) {
      AtomicFiles.write(file, filled(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)));
    }
  }

  private static void copyApi(Path file) throws IOException {
    Path source;
    try {
      source = Path.of(Trophic.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
    if (!Files.isDirectory(source)) {
      AtomicFiles.write(file, out -> Files.copy(source, out));
      return;
    }
    // Run from an IDE, the API is a folder of classes.
    try (var jar = new JarOutputStream(Files.newOutputStream(file));
        Stream<Path> classes = Files.walk(source.resolve("org"))) {
      for (Path each : classes.filter(Files::isRegularFile).sorted().toList()) {
        jar.putNextEntry(
            new ZipEntry(source.relativize(each).toString().replace(File.separatorChar, '/')));
        Files.copy(each, jar);
      }
    }
  }
}
