package org.trophic.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.model.Model;
import org.trophic.files.AtomicFiles;
import org.trophic.text.TextFiles;

/** A bundle with no code, made from the model files and project folders below a folder. */
public final class ModelPack {
  private static final int DEEPEST = 8;

  /** One date for every entry, so that the same files give the same bundle. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Catalogue catalogue;
  private final String name;
  private final String version;
  private final Map<String, String> entries = new TreeMap<>();
  private final List<String> adds = new ArrayList<>();
  private final List<Path> projects = new ArrayList<>();

  /**
   * Reads and checks the files.
   *
   * @param name the plug-in's name, which goes before each id; by default the folder's
   * @throws InputException if a model has an error, or there is none
   */
  public ModelPack(Catalogue catalogue, Path folder, Optional<String> name, String version)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException("There is no folder " + folder);
    }
    this.catalogue = catalogue;
    this.name = name.orElse(plain(String.valueOf(folder.toRealPath().getFileName())));
    this.version = version;
    if (!this.name.matches("[A-Za-z0-9_][A-Za-z0-9_-]{0,30}(\\.[A-Za-z0-9_-]{1,30})*")) {
      throw new InputException(
          "\"" + this.name + "\" cannot name a plug-in. Choose a name with --name, such as mylab.");
    }
    if (!version.matches("[0-9]{1,9}(\\.[0-9]{1,9}){0,2}")) {
      throw new InputException("--version " + version + ": write it like 1.2.0.");
    }
    collect(folder, 0);
    if (entries.isEmpty()) {
      throw new InputException(folder + " holds no model file and no project.");
    }
  }

  private static String plain(String fileName) {
    return Normalizer.normalize(fileName, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9_.]+", "-")
        .replaceAll("^[-.]+|[-.]+$", "");
  }

  private void collect(Path folder, int depth) throws IOException {
    if (Files.isRegularFile(folder.resolve(BundleModels.PROJECT_FILE))) {
      addProject(folder);
      return;
    }
    for (Path child : children(folder)) {
      if (Files.isDirectory(child) && depth < DEEPEST && !Files.isSymbolicLink(child)) {
        collect(child, depth + 1);
      } else if (Files.isRegularFile(child) && ModelOpener.isModelFile(catalogue, child)) {
        String file = String.valueOf(child.getFileName());
        String id = claim("model", file.substring(0, file.lastIndexOf('.')), child);
        Model model = ModelOpener.read(catalogue, child);
        entries.put(
            BundleModels.ROOT + BundleModels.MODELS + id + BundleModels.ENDING, model.text());
      }
    }
  }

  private void addProject(Path folder) throws IOException {
    String id = claim("project", String.valueOf(folder.toRealPath().getFileName()), folder);
    String inside = BundleModels.ROOT + BundleModels.PROJECTS + id + "/";
    entries.put(
        inside + BundleModels.PROJECT_FILE,
        TextFiles.read(folder.resolve(BundleModels.PROJECT_FILE)).text());
    Path models = folder.resolve(BundleModels.MODELS);
    for (Path file : Files.isDirectory(models) ? children(models) : List.<Path>of()) {
      if (file.toString().endsWith(BundleModels.ENDING)) {
        entries.put(
            inside + BundleModels.MODELS + file.getFileName(),
            ModelOpener.read(catalogue, file).text());
      }
    }
    projects.add(folder);
  }

  private String claim(String kind, String fileName, Path file) {
    String own = plain(fileName);
    String id = own.startsWith(name + ".") ? own : name + "." + own;
    if (own.isEmpty() || !id.matches(BundleFile.NAME)) {
      throw new InputException(
          file + " needs a short name with Latin letters, since that becomes its id.");
    }
    if (adds.contains(kind + " " + id)) {
      throw new InputException(
          file + " would be a second " + kind + " with the id " + id + ". Rename it.");
    }
    adds.add(kind + " " + id);
    return id;
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new IOException("Cannot read " + folder + ": " + AtomicFiles.reason(e), e);
    }
  }

  /** Returns the folders of the projects, for a host to check. */
  public List<Path> projects() {
    return List.copyOf(projects);
  }

  /** Writes the bundle atomically, and describes it. */
  public Plugin write(Path file) throws IOException {
    try {
      AtomicFiles.write(file, this::writeTo);
    } catch (IOException e) {
      throw new IOException("Cannot write " + file + ": " + AtomicFiles.reason(e), e);
    }
    return new Plugin(name, version, name, false, List.copyOf(adds), Optional.empty());
  }

  private void writeTo(OutputStream out) throws IOException {
    var manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", name);
    headers.putValue("Bundle-Version", version);
    // The models may use what this version of the language has and an earlier one lacks.
    headers.putValue("Import-Package", "org.trophic.api.model;version=" + Trophic.version());
    var head = new ByteArrayOutputStream();
    manifest.write(head);
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      put(zip, JarFile.MANIFEST_NAME, head.toByteArray());
      for (var entry : entries.entrySet()) {
        put(zip, entry.getKey(), entry.getValue().getBytes(UTF_8));
      }
    }
    bytes.writeTo(out);
  }

  private static void put(ZipOutputStream zip, String path, byte[] content) throws IOException {
    var entry = new ZipEntry(path);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
