package org.trophic.formats.latex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * Finds the folder for an article's figures. Its name must be safe in LaTeX, and many names of
 * files have the same safe form, so each folder records the file that it belongs to.
 */
final class FigureFolder {
  private static final String OWNER = ".owner";

  private FigureFolder() {}

  /** Returns a folder beside the article that no other article uses, and creates it if need be. */
  static Path of(Path article) throws IOException {
    for (int number = 1; ; number++) {
      Path folder = article.resolveSibling(usualName(article) + (number == 1 ? "" : "-" + number));
      if (claim(folder, article)) {
        return folder;
      }
    }
  }

  static String safe(String name) {
    return name.replaceAll("[^A-Za-z0-9]+", "-");
  }

  private static String usualName(Path article) {
    return safe(name(article).replaceFirst("\\.[^.]*$", "")) + "-figures";
  }

  private static boolean claim(Path folder, Path article) throws IOException {
    Path owner = folder.resolve(OWNER);
    if (Files.isDirectory(folder) && !Files.exists(owner) && isUsedByAnother(folder, article)) {
      return false;
    }
    Files.createDirectories(folder);
    byte[] name = name(article).getBytes(UTF_8);
    try {
      // Of two runs at the same time, only one can create the file.
      Files.write(owner, name, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException _) {
      return Arrays.equals(Files.readAllBytes(owner), name);
    }
  }

  /** A folder from an earlier release, or a copied one, may have no record of its owner. */
  private static boolean isUsedByAnother(Path folder, Path article) throws IOException {
    Path beside = folder.toAbsolutePath().resolveSibling(".");
    try (DirectoryStream<Path> others = Files.newDirectoryStream(beside, "*.[tT][eE][xX]")) {
      for (Path other : others) {
        if (!name(other).equals(name(article))
            && usualName(other).equalsIgnoreCase(usualName(article))
            && Files.isRegularFile(other)
            && Files.readString(other, ISO_8859_1).contains("{" + name(folder) + "/")) {
          return true;
        }
      }
    }
    return false;
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
