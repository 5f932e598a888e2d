package org.trophic.formats.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What is written is read back by parsers that are not ours. */
class TextFormatsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Table MIXED =
      Table.of(
          "main",
          List.of(
              Column.variable("period", new double[] {-0.5, INF, -INF}),
              Column.integers("period", new double[] {2, Double.NaN, 3e9}),
              Column.booleans("proven", new double[] {1, 0, Double.NaN}),
              Column.texts("status", new double[] {0, 1, Double.NaN}, List.of("ok", "=1+2"))));

  @Test
  void csvHasTheCellsOfTheContract() throws IOException {
    assertThat(text(new CsvFormat(), Result.of(MIXED), ExportSettings.defaults()))
        .isEqualTo(
            "period_,period,proven,status\n-0.5,2,true,ok\nInf,,false,'=1+2\n-Inf,3000000000,,\n");
  }

  @Test
  void csvWritesTheChosenTable() throws IOException {
    Result result = Result.of(MIXED, numbers(7));
    assertThat(text(new CsvFormat(), result, ExportSettings.defaults().withTable("numbers")))
        .isEqualTo("v\n7.0\n");
  }

  @Test
  void jsonHasTheMembersOfTheContract() throws IOException {
    Options used = Options.none().with("steps", "10").with("seed", "007").with("start", "x=1");
    Result result =
        Result.of(MIXED, numbers())
            .withSettings(used.with("start", "x=2"))
            .incomplete(new Warning("unproven", "Say \"λ\""));
    String expected =
        """
        {"analysis": "orbit", "model": "m", "version": "1", "complete": false, "findings": [],
         "settings": {"steps": 10, "seed": "007", "start": ["x=1", "x=2"]},
         "warnings": [{"code": "unproven", "message": "Say \\"λ\\""}],
         "tables": {"numbers": [], "main": [
           {"period_": -0.5, "period": 2, "proven": true, "status": "ok"},
           {"period_": "Inf", "period": null, "proven": false, "status": "=1+2"},
           {"period_": "-Inf", "period": 3000000000, "proven": null, "status": null}]}}
        """;
    assertThat(json(result)).isEqualTo(JsonMapper.shared().readTree(expected));
  }

  @Property(tries = 300, seed = "1")
  void everyFiniteNumberComesBackToTheBit(@ForAll long bits) throws IOException {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    if (Double.isFinite(value)) {
      Result result = Result.of(numbers(value));
      assertThat(json(result).at("/tables/numbers/0/v").doubleValue()).isEqualTo(value);
      assertThat(Double.parseDouble(csv(result).get(1).get(0))).isEqualTo(value);
    }
  }

  @Property(tries = 300, seed = "2")
  void everyTextComesBackAndNoneIsAFormula(@ForAll("texts") String word) throws IOException {
    var column = Column.texts("w", new double[] {0, 0}, List.of(word));
    Result result = Result.of(Table.of("t", List.of(column)));

    assertThat(json(result).at("/tables/t/1/w").stringValue()).isEqualTo(word);
    List<CSVRecord> rows = csv(result);
    assertThat(rows).hasSize(3);
    assertThat(rows.get(2).get(0)).isIn(word, "'" + word).doesNotMatch("(?s)\\s*[-+=@].*");
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("=+-@\"',;\\\n\r\t\0 aλ猫").ofMaxLength(6);
  }

  @Test
  void aLongTableLeavesInSmallBlocks() throws IOException {
    var document = new ResultDocument("a", "m", "1", Result.of(numbers(new double[200_000])));
    for (ResultFormat format : List.of(new CsvFormat(), new JsonFormat())) {
      var sizes = new ArrayList<Integer>();
      var out =
          new OutputStream() {
            @Override
            public void write(int one) {
              sizes.add(1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
              sizes.add(length);
            }
          };
      format.write(document, ExportSettings.defaults(), out);
      assertThat(sizes).hasSizeGreaterThan(10).allMatch(size -> size < 100_000);
    }
  }

  private static Table numbers(double... values) {
    return Table.of("numbers", List.of(Column.numbers("v", values)));
  }

  private static JsonNode json(Result result) throws IOException {
    return JsonMapper.shared().readTree(text(new JsonFormat(), result, ExportSettings.defaults()));
  }

  private static List<CSVRecord> csv(Result result) throws IOException {
    String text = text(new CsvFormat(), result, ExportSettings.defaults());
    return CSVParser.parse(text, CSVFormat.DEFAULT).getRecords();
  }

  private static String text(ResultFormat format, Result result, ExportSettings settings)
      throws IOException {
    var out = new ByteArrayOutputStream();
    format.write(new ResultDocument("orbit", "m", "1", result), settings, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
