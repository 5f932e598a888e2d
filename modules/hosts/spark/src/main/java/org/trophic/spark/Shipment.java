package org.trophic.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.openide.util.Lookup;
import org.trophic.api.Trophic;

/**
 * The code that the workers are sent: this process's own engine and plug-ins. So a worker needs
 * only Spark and Java, and cannot have another build, which might give other results.
 */
final class Shipment {
  /** The modules that compute. What they depend on is found from their manifests. */
  private static final Pattern ENGINE =
      Pattern.compile(
          "org-trophic-((analyzer|engine|solver|transform)-.*|cycles|jobs|plugins)\\.jar");

  private static final Pattern MODULE = Pattern.compile("org\\.trophic[\\w.]*");

  private Shipment() {}

  static List<Path> engine() throws IOException {
    Path api = SparkFolder.jarOf(Trophic.class);
    Map<String, Path> jars = new LinkedHashMap<>();
    for (File file : jarsIn(api.resolve("..").normalize())) {
      if (ENGINE.matcher(file.getName()).matches()) {
        add(file.toPath(), jars);
      }
    }
    var all = new ArrayList<>(jars.values());
    all.addAll(List.of(SparkFolder.jarOf(Lookup.class), SparkFolder.jarOf(Shipment.class)));
    return all;
  }

  private static void add(Path jar, Map<String, Path> jars) throws IOException {
    if (jars.putIfAbsent(String.valueOf(jar.getFileName()), jar) != null) {
      return;
    }
    Attributes manifest;
    try (var file = new JarFile(jar.toFile())) {
      manifest = file.getManifest().getMainAttributes();
    }
    for (String library : Objects.toString(manifest.getValue("Class-Path"), "").split(" ")) {
      if (!library.isEmpty()) {
        jars.putIfAbsent(new File(library).getName(), jar.resolveSibling(library));
      }
    }
    String needed = Objects.toString(manifest.getValue("OpenIDE-Module-Module-Dependencies"), "");
    for (var module : MODULE.matcher(needed).results().toList()) {
      add(jar.resolveSibling(module.group().replace('.', '-') + ".jar"), jars);
    }
  }

  /**
   * Returns the installed plug-ins, each with the modification time that distinguishes it from its
   * next version.
   */
  static Map<Path, FileTime> plugins() throws IOException {
    Map<Path, FileTime> found = new LinkedHashMap<>();
    for (File file : jarsIn(SparkFolder.PLUGINS)) {
      found.put(file.toPath(), Files.getLastModifiedTime(file.toPath()));
    }
    return found;
  }

  /** Packs files into an archive, which is deleted when the process ends. */
  static Path pack(Iterable<Path> files) throws IOException {
    Path archive = Files.createTempFile("trophic-plugins-", ".zip");
    archive.toFile().deleteOnExit();
    try (var zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Path file : files) {
        zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
        Files.copy(file, zip);
      }
    }
    return archive;
  }

  private static List<File> jarsIn(Path folder) {
    File[] files = folder.toFile().listFiles((_, name) -> name.matches("[^.].*\\.jar"));
    return files == null ? List.of() : Arrays.stream(files).sorted().toList();
  }
}
