package org.trophic.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFileTest {
  private static final String ROWS =
      """
      <row r="2"><c r="A2" t="inlineStr"><is><t>date</t></is></c><c r="C2" t="inlineStr"><is><t>n</t></is></c></row>
      <row r="3"><c r="A3" s="1"><v>45323</v></c><c r="C3"><v>1.234</v></c></row>
      <row r="5"><c r="A5" s="1"><v>45324.5</v></c><c r="C5"><f>3+4</f><v>7</v></c></row>
      """;

  @TempDir Path folder;

  private String workbook(String... sheets) throws IOException {
    var parts = new LinkedHashMap<String, String>();
    var listed = new StringBuilder();
    var links = new StringBuilder();
    for (int i = 0; i < sheets.length; i++) {
      parts.put(
          "xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
      listed.append("<sheet name='S%1$s' sheetId='%1$s' r:id='r%1$s'/>".formatted(i));
      links.append("<Relationship Id='r%1$s' Target='s%1$s.xml'/>".formatted(i));
    }
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>"
            .formatted(type));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>%s</sheets></workbook>"
            .formatted(listed));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    Path file = folder.resolve("book.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file.toString();
  }

  @Test
  void aWorkbookKeepsItsDatesNumbersAndRows() throws IOException {
    DataTable table = DataTable.of(DataFile.read(workbook("", ROWS)));

    assertThat(table.numbers(2)).containsExactly(1.234, 7);
    assertThat(table.dates(0).getLast()).contains(LocalDateTime.of(2024, 2, 2, 12, 0));
    assertThat(table.line(1)).isEqualTo(5);
  }

  @Test
  void oneOfSeveralSheetsMustBeChosen() throws IOException {
    String path = workbook(ROWS, ROWS.replace("1.234", "5"));

    assertThatThrownBy(() -> DataFile.read(path)).hasMessageContaining("S0, S1");
    assertThat(DataTable.of(DataFile.read(path + "#S1")).numbers(2)).containsExactly(5, 7);
  }

  @Test
  void aFilePastTheLimitIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("large.csv"), "1,2\n".repeat(1_000_001));

    assertThatThrownBy(() -> DataFile.read(file.toString())).hasMessageContaining("4 MB");
  }

  @Test
  void anOptionCarriesTheContentAndShowsTheName() {
    var file = new DataFile("counts.csv", "t,n\n1,2\n");

    assertThat(DataFile.ofOption(file.option())).isEqualTo(file);
    assertThat(DataFile.shown(file.option())).isEqualTo("counts.csv");
    assertThat(DataFile.ofOption(file.text()).text()).isEqualTo(file.text());
  }
}
