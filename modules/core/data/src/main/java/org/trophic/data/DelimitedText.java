package org.trophic.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.trophic.api.InputException;

/**
 * Text split into cells, by the separator that yields the most numbers and dates.
 *
 * @param rows those that are not empty
 * @param comments the lines that start with {@code #}, without that sign
 */
record DelimitedText(char separator, List<Row> rows, List<Row> comments) {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');
  private static final int LINES_SAMPLED = 300;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*\"?#(?!N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?|NULL!)(.*)");
  private static final Pattern MARKUP = Pattern.compile("(?i)```.*|\"?sep=.\"?|[-|:+= ]{3,}");

  /**
   * The cells of one line, up to the last that is not empty.
   *
   * @param line counted from 1
   */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Tells whether it holds at least two numbers or dates. */
    boolean hasValues() {
      return cells.stream().filter(Cells::isValue).count() > 1;
    }
  }

  static DelimitedText parse(String name, String text) {
    var lines = new ArrayList<String>();
    var comments = new TreeMap<Integer, String>();
    for (String line : text.replace("\uFEFF", "").lines().toList()) {
      Matcher comment = COMMENT.matcher(line);
      boolean isComment = comment.matches();
      if (isComment && lines.size() < LINES_SAMPLED) {
        comments.put(lines.size() + 1, comment.group(1));
      }
      lines.add(isComment || MARKUP.matcher(line).matches() ? "" : line);
    }
    char separator =
        separator(lines.stream().filter(line -> !line.isBlank()).limit(LINES_SAMPLED).toList());
    var remarks = new ArrayList<Row>();
    comments.forEach((line, words) -> remarks.add(new Row(line, cells(words, separator))));
    var rows = new ArrayList<Row>();
    try {
      split(String.join("\n", lines), separator, rows);
    } catch (IOException | UncheckedIOException _) {
      throw new InputException(
          "%s: a quotation mark after row %s is not closed. Close it or remove it."
              .formatted(name, rows.isEmpty() ? 0 : rows.getLast().line()));
    }
    return new DelimitedText(separator, List.copyOf(rows), List.copyOf(remarks));
  }

  private static char separator(List<String> sample) {
    char best = ',';
    long most = 0;
    for (char candidate : SEPARATORS) {
      long values =
          sample.stream()
              .filter(line -> line.indexOf(candidate) >= 0)
              .flatMap(line -> cells(line, candidate).stream())
              .filter(Cells::isValue)
              .count();
      // Titles and notes hold spaces and numbers too, so spaces must win clearly.
      if (values > (candidate == ' ' ? 1.5 * (double) most : (double) most)) {
        most = values;
        best = candidate;
      }
    }
    return best;
  }

  private static List<String> cells(String line, char separator) {
    var rows = new ArrayList<Row>();
    try {
      split(line, separator, rows);
    } catch (IOException | UncheckedIOException _) {
      return List.of();
    }
    return rows.isEmpty() ? List.of() : rows.getFirst().cells();
  }

  private static void split(String text, char separator, List<Row> rows) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int line = 1;
      for (CSVRecord record : parser) {
        var cells = new ArrayList<String>();
        for (String cell : record) {
          String plain =
              Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("\\h", " ").strip();
          if (separator != ' ' || !plain.isEmpty()) {
            cells.add(plain);
          }
        }
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
          cells.removeLast();
        }
        if (!cells.isEmpty()) {
          rows.add(new Row(line, List.copyOf(cells)));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    }
  }
}
