package org.trophic.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.text.NamedText;
import org.trophic.text.Suggestions;

/** Converts one sheet of an {@code .xlsx} workbook to comma-separated text. */
final class Workbooks {
  private static final long MOST_UNPACKED = 100_000_000;
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
  private static final Pattern DAY_OR_YEAR = Pattern.compile("[dDyY]|mmm");

  private Workbooks() {}

  static DataFile read(String name, byte[] bytes, Optional<String> chosen) {
    try {
      requireSmall(name, bytes);
      try (var book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        return chosen.isPresent() ? named(name, book, chosen.get()) : onlyTable(name, book);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException _) {
      // The library reports damaged content by many kinds of unchecked exception.
      throw new InputException(
          name + " is not a workbook that can be read. Save it as .xlsx or as CSV.");
    }
  }

  private static void requireSmall(String name, byte[] bytes) throws IOException {
    try (var zip =
        new ZipArchiveInputStream(new ByteArrayInputStream(bytes), "UTF-8", true, true)) {
      long left = MOST_UNPACKED;
      while (zip.getNextEntry() != null) {
        left -= zip.skip(left);
        if (left == 0) {
          throw DataFile.tooLarge(name);
        }
      }
    }
  }

  private static DataFile named(String name, ReadableWorkbook book, String wanted)
      throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    for (Sheet sheet : sheets) {
      if (sheet.getName().equalsIgnoreCase(wanted)) {
        return new DataFile(name + "#" + sheet.getName(), text(name, sheet));
      }
    }
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    throw new InputException(
        "%s has no sheet %s. %s"
            .formatted(name, NamedText.quote(wanted), Suggestions.fix(wanted, names, "sheets")));
  }

  /** Refuses to choose between sheets, since the wrong one would give a plausible result. */
  private static DataFile onlyTable(String name, ReadableWorkbook book) throws IOException {
    var tables = new LinkedHashMap<String, String>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE && tables.size() < 20) {
        String text = text(name, sheet);
        if (DelimitedText.parse(name, text).rows().stream()
                .filter(DelimitedText.Row::hasValues)
                .count()
            > 1) {
          tables.put(sheet.getName(), text);
        }
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(name + " has no visible sheet with a table of numbers.");
    }
    if (tables.size() > 1) {
      throw new InputException(
          "%s has several sheets with numbers: %s. Choose one, as in %s#%s"
              .formatted(
                  name, String.join(", ", tables.keySet()), name, tables.firstEntry().getKey()));
    }
    return new DataFile(name, tables.firstEntry().getValue());
  }

  private static String text(String name, Sheet sheet) throws IOException {
    var text = new StringBuilder();
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        for (; line < row.getRowNum() && text.length() <= DataFile.MOST_BYTES; line++) {
          text.append('\n');
        }
        text.append(CSVFormat.DEFAULT.format(row.stream().map(Workbooks::text).toArray()));
        text.append('\n');
        if (text.length() > DataFile.MOST_BYTES) {
          throw DataFile.tooLarge(name);
        }
      }
    }
    return text.toString();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell)
          ? cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS).toString()
          : number.toString();
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return value == null ? "" : value.toString().replaceAll("\\R", " ");
  }

  /** A workbook stores a date as a number, which only its format tells from any other. */
  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id != null && ((id >= 14 && id <= 17) || id == 22)) {
      return true;
    }
    String format = cell.getDataFormatString();
    return format != null
        && !format.equalsIgnoreCase("standard")
        && DAY_OR_YEAR.matcher(LITERAL.matcher(format).replaceAll("")).find();
  }
}
