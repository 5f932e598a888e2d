package org.trophic.project.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.trophic.project.ProjectFiles.MAIN;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.files.AtomicFiles;
import org.trophic.project.ProjectData;
import org.trophic.project.ProjectFiles;

/**
 * A project as one zip file. Hidden files and folders are neither packed nor unpacked, so an
 * archive never brings cached results that its models did not give. A bad archive gives an {@link
 * InputException}.
 */
public final class ProjectArchive {
  private static final int MOST_FILES = 10_000;
  private static final long MOST_BYTES = 500L << 20;
  private static final String LIMITS = "more than 10,000 files or 500 MB, which is the limit.";
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private ProjectArchive() {}

  /** Packs a project's files under its folder's name. The same files give the same bytes. */
  public static void pack(ProjectFolder project, Path archive) throws IOException {
    Path root = project.path().toRealPath();
    Map<String, Path> files = filesOf(project, root);
    files.values().remove(Files.exists(archive) ? archive.toRealPath() : archive);
    try {
      AtomicFiles.write(
          archive,
          out -> {
            var zip = new ZipOutputStream(out);
            for (var file : files.entrySet()) {
              var entry = new ZipEntry(root.getFileName() + "/" + file.getKey());
              entry.setTimeLocal(FIXED_TIME);
              zip.putNextEntry(entry);
              Files.copy(file.getValue(), zip);
            }
            zip.finish();
          });
    } catch (IOException e) {
      throw new IOException("Cannot write " + archive + ": " + AtomicFiles.reason(e), e);
    }
  }

  private static Map<String, Path> filesOf(ProjectFolder project, Path root) throws IOException {
    var files = new TreeMap<String, Path>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          private long bytes;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(pathOf(folder))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (!isHidden(pathOf(file)) && Files.isRegularFile(project.inside(pathOf(file)))) {
              files.put(pathOf(file), file);
              bytes += Files.size(file);
            }
            if (files.size() > MOST_FILES || bytes > MOST_BYTES) {
              throw new InputException(project.path() + " holds " + LIMITS);
            }
            return FileVisitResult.CONTINUE;
          }

          private String pathOf(Path file) {
            return root.relativize(file)
                .toString()
                .replace(root.getFileSystem().getSeparator(), "/");
          }
        });
    return files;
  }

  /** Reads the project file, the models and the data, and unpacks nothing. */
  public static ProjectFiles read(Path archive, Consumer<Warning> warnings) throws IOException {
    try (ZipFile zip = open(archive)) {
      var texts = new TreeMap<String, String>();
      Map<String, ZipEntry> entries = entries(archive, zip);
      for (var entry : entries.entrySet()) {
        String path = entry.getKey();
        if (path.equals(MAIN) || ProjectFiles.modelAt(path).isPresent()) {
          Texts.requireFew(archive.toString(), texts.size());
          texts.put(path, text(archive + "/" + path, zip, entry.getValue(), warnings));
        }
      }
      for (String path : ProjectFiles.matricesOf(texts)) {
        ZipEntry entry = entries.get(path);
        if (entry != null) {
          texts.put(path, text(archive + "/" + path, zip, entry, warnings));
        }
      }
      texts.putAll(
          ProjectData.read(
              entries.keySet(),
              texts.getOrDefault(MAIN, ""),
              path -> zip.getInputStream(entries.get(path))));
      return new ProjectFiles(texts);
    } catch (ZipException | EOFException e) {
      throw damaged(archive, e);
    }
  }

  private static String text(String name, ZipFile zip, ZipEntry entry, Consumer<Warning> warnings)
      throws IOException {
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      String text = Texts.read(name, in, Texts.LARGEST, warnings);
      requireIntact(in, entry);
      return text;
    }
  }

  /** Unpacks into a folder that is new or empty. After a failure nothing is left in it. */
  public static void unpack(Path archive, ProjectFolder project) throws IOException {
    project.requireVacant();
    boolean existed = Files.exists(project.path(), NOFOLLOW_LINKS);
    try (ZipFile zip = open(archive)) {
      var entries = new ArrayList<>(entries(archive, zip).entrySet());
      // The project file comes last, so that half a project is never taken for a whole one.
      entries.sort(Comparator.comparing(entry -> entry.getKey().equals(MAIN)));
      Files.createDirectories(project.path());
      try {
        for (var entry : entries) {
          project.write(entry.getKey(), out -> copy(zip, entry.getValue(), out));
        }
      } catch (IOException | InvalidPathException e) {
        clear(project.path(), existed);
        throw new IOException("Cannot unpack " + archive + ". " + e.getMessage(), e);
      }
    }
  }

  private static void copy(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      var buffer = new byte[1 << 16];
      long room = entry.getSize();
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        room -= count;
        if (room < 0) {
          throw new ZipException("it is larger than the archive says");
        }
        out.write(buffer, 0, count);
      }
      requireIntact(in, entry);
    }
  }

  private static void requireIntact(CheckedInputStream in, ZipEntry entry) throws ZipException {
    if (in.getChecksum().getValue() != entry.getCrc()) {
      throw new ZipException("the checksum of " + entry.getName() + " is wrong");
    }
  }

  private static void clear(Path folder, boolean keepFolder) throws IOException {
    try (Stream<Path> made = Files.walk(folder)) {
      for (Path file : made.skip(keepFolder ? 1 : 0).toList().reversed()) {
        Files.delete(file);
      }
    }
  }

  private static ZipFile open(Path archive) throws IOException {
    try {
      return new ZipFile(archive.toFile());
    } catch (ZipException _) {
      // Windows writes names in a code page of its own, which is not UTF-8.
      try {
        return new ZipFile(archive.toFile(), ISO_8859_1);
      } catch (ZipException e) {
        throw damaged(archive, e);
      }
    }
  }

  /** Returns the files by their paths in the project, which may lie in a folder of the archive. */
  private static Map<String, ZipEntry> entries(Path archive, ZipFile zip) {
    if (zip.size() > 2 * MOST_FILES) {
      throw new InputException(archive + " holds " + LIMITS);
    }
    var files = new TreeMap<String, ZipEntry>();
    long bytes = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String path = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      if (path.matches("(?s)(/|[A-Za-z]:).*") || List.of(path.split("/")).contains("..")) {
        throw new InputException(
            archive + " is refused: its entry " + path + " leads out of the project's folder.");
      }
      if (!path.isEmpty() && !path.endsWith("/") && !isHidden(path)) {
        files.put(path, entry);
        bytes += Math.clamp(entry.getSize(), 0, MOST_BYTES + 1);
      }
    }
    if (files.size() > MOST_FILES || bytes > MOST_BYTES) {
      throw new InputException(archive + " holds " + LIMITS);
    }
    String prefix = folderOfProject(archive, List.copyOf(files.keySet()));
    var inProject = new TreeMap<String, ZipEntry>();
    files.forEach((path, entry) -> {
      if (path.startsWith(prefix)) {
        inProject.put(path.substring(prefix.length()), entry);
      }
    });
    return inProject;
  }

  private static String folderOfProject(Path archive, List<String> paths) {
    List<String> mains = paths.stream().filter(path -> path.endsWith("/" + MAIN)).toList();
    if (paths.contains(MAIN)) {
      return "";
    }
    if (mains.size() != 1) {
      String count = mains.isEmpty() ? "no " : "more than one ";
      throw new InputException(archive + " is not a project: it holds " + count + MAIN + ".");
    }
    return mains.getFirst().substring(0, mains.getFirst().length() - MAIN.length());
  }

  private static boolean isHidden(String path) {
    return Arrays.stream(path.split("/")).anyMatch(s -> s.startsWith(".") || s.equals("__MACOSX"));
  }

  private static InputException damaged(Path archive, IOException cause) {
    return new InputException(
        archive + " is not a zip archive, or is damaged: " + cause.getMessage() + ".");
  }
}
