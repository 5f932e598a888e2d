package org.trophic.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.trophic.api.analysis.Analyzer;

/** Builds a bundle from source text. */
final class TestBundle {
  private static final String IMPORTS =
      """
      import java.util.*;
      import org.osgi.framework.*;
      import org.trophic.api.analysis.*;
      import org.trophic.api.model.*;
      import org.trophic.api.result.*;
      """;

  private final Path folder;
  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new TreeMap<>();
  private final List<String> sources = new ArrayList<>();

  TestBundle(Path parent, String name) throws IOException {
    folder = Files.createTempDirectory(parent, "bundle");
    header("Manifest-Version", "1.0").header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name).header("Bundle-Version", "1.0.0");
    header("Import-Package", String.join(",", Felix.API_PACKAGES) + ",org.osgi.framework");
  }

  TestBundle header(String name, String value) {
    manifest.getMainAttributes().putValue(name, value);
    return this;
  }

  TestBundle entry(String path, String text) {
    entries.put(path, text.getBytes(UTF_8));
    return this;
  }

  TestBundle model(String id) {
    return entry("trophic/models/" + id + ".model", "x(n+1) = x/2\nstate x = 1");
  }

  /** Adds a class of the package "p", given from its name on. */
  TestBundle type(String text) throws IOException {
    Path file = folder.resolve(text.split(" ")[0] + ".java");
    sources.add(
        Files.writeString(file, "package p;" + IMPORTS + "public class " + text).toString());
    return this;
  }

  TestBundle service(Class<?> service, String text) throws IOException {
    return type(text)
        .entry(
            "META-INF/services/" + service.getName(),
            "p." + text.split(" ")[0] + "\n#position=1\n");
  }

  /** Adds an analyzer whose one finding is the value of an expression. */
  TestBundle analyzer(String id, String finding) throws IOException {
    return service(
        Analyzer.class,
        """
        A implements Analyzer<A.S> {
          record S(@Setting(label = "Size", byDefault = "3") int size) {}
          public Declaration<S> declaration() { return Declaration.of("%s", "A", S.class); }
          public Result analyze(Model model, S s, Context context) {
            return Result.of().withFindings(List.of("" + %s));
          }
        }
        """
            .formatted(id, finding));
  }

  Path build() throws IOException {
    if (!sources.isEmpty()) {
      var arguments =
          new ArrayList<>(
              List.of(
                  "-proc:none",
                  "-d",
                  folder.toString(),
                  "-cp",
                  System.getProperty("java.class.path")));
      arguments.addAll(sources);
      var log = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, log, log, arguments.toArray(String[]::new));
      assertThat(status).as(log.toString()).isZero();
      for (var file : folder.resolve("p").toFile().listFiles()) {
        entries.put("p/" + file.getName(), Files.readAllBytes(file.toPath()));
      }
    }
    // A library is carried as an inner jar, as the bundle plugin does it.
    byte[] library = entries.remove("p/Library.class");
    if (library != null) {
      entries.put("library.jar", jar(new Manifest(), Map.of("p/Library.class", library)));
      header("Bundle-ClassPath", ".,library.jar");
    }
    return Files.write(folder.resolve("bundle.jar"), jar(manifest, entries));
  }

  private static byte[] jar(Manifest manifest, Map<String, byte[]> entries) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var jar = new JarOutputStream(bytes, manifest)) {
      jar.setLevel(0);
      for (var entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
