package org.trophic.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.text.TextFiles;

/**
 * A table's content as delimited text, under the name that messages use. A workbook's sheet is
 * converted to such text, with each row on the line of its number.
 *
 * <p>The value of an option that takes data is either a path or, if it has several lines, the
 * content itself. Hosts replace a path by the {@linkplain #option content} before a run, so that
 * caches, saved chunks and other machines know the data by what they hold.
 */
public record DataFile(String name, String text) {
  /** The size of the largest file that is read, and of the text that a workbook may give. */
  public static final int MOST_BYTES = 4_000_000;

  private static final String NAME_LINE = "# file: ";
  private static final String UNNAMED = "the data";
  private static final Pattern SHEET = Pattern.compile("(?i)(.*\\.xls[xm])#(.+)");

  /**
   * Reads a file. A path such as {@code counts.xlsx#2019} chooses a sheet.
   *
   * @throws InputException if it is missing, too large, or neither text nor a workbook
   */
  public static DataFile read(String path) {
    Matcher sheet = SHEET.matcher(path);
    boolean chosen = sheet.matches();
    String file = chosen ? sheet.group(1) : path;
    try {
      if (!Files.exists(Path.of(file))) {
        throw new InputException("There is no file " + file);
      }
      if (Files.isDirectory(Path.of(file))) {
        throw new InputException(file + " is a folder, where a file is needed");
      }
      try (InputStream in = Files.newInputStream(Path.of(file))) {
        return read(file, in, chosen ? Optional.of(sheet.group(2)) : Optional.empty());
      }
    } catch (IOException | InvalidPathException e) {
      throw new InputException(file + " cannot be read: " + e.getMessage());
    }
  }

  /**
   * Reads text or a workbook from a stream.
   *
   * @param sheet by default the one visible sheet that holds a table of numbers
   */
  public static DataFile read(String name, InputStream in, Optional<String> sheet)
      throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw tooLarge(name);
    }
    if (bytes.length > 4 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
      throw new InputException(
          name + " is an old or encrypted workbook. Save it as .xlsx or CSV, with no password.");
    }
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3
        ? Workbooks.read(name, bytes, sheet)
        : new DataFile(name, TextFiles.decode(name, bytes).text());
  }

  static InputException tooLarge(String name) {
    return new InputException(name + " holds more than the limit of 4 MB of data.");
  }

  /** Returns what an option's value holds, or else reads the file that it names. */
  public static DataFile ofOption(String value) {
    if (!isContent(value)) {
      return read(value.strip());
    }
    String name = isNamedContent(value) ? shown(value) : UNNAMED;
    String text = isNamedContent(value) ? value.substring(value.indexOf('\n') + 1) : value;
    if (text.length() > MOST_BYTES) {
      throw tooLarge(name);
    }
    return new DataFile(name, text);
  }

  /** Tells whether an option's value is a table's content, and not a path. */
  public static boolean isContent(String value) {
    return isNamedContent(value) || value.strip().contains("\n");
  }

  /** Tells whether the value of any option, of whatever type, was made by {@link #option}. */
  public static boolean isNamedContent(String value) {
    return value.startsWith(NAME_LINE) && value.contains("\n");
  }

  /** Returns an option's value as it is shown: named content is represented by its name. */
  public static String shown(String value) {
    return isNamedContent(value) ? value.substring(NAME_LINE.length(), value.indexOf('\n')) : value;
  }

  /** Returns the value of an option that carries this content and its name. */
  public String option() {
    return NAME_LINE + name.replace('\n', ' ') + "\n" + text;
  }
}
