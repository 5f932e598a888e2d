package org.trophic.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.cli.Main;
import org.trophic.cli.Terminal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs whole command lines, and checks their JSON against values from independent sources. Each
 * file in the folder of cases is a list of them.
 *
 * <p>A case has an {@code id}, the {@code source} of its numbers, the words to {@code run}, and
 * what to {@code expect}. The word MODEL stands for a {@code file} that holds its {@code model}
 * text in some {@code encoding}. An expectation is one of:
 *
 * <ul>
 *   <li>{@code {"table": T, "row": CELLS}}: some row has these cells;
 *   <li>{@code {"table": T, "row": CELLS, "count": N}}: exactly N rows have them;
 *   <li>{@code {"exit": 2, "says": [WORDS]}}: a refusal whose message holds these words.
 * </ul>
 *
 * A cell is a value to be met exactly, or {@code [value, absolute tolerance]}. The system property
 * {@code trophic.cases} picks the ids that hold a pattern.
 */
class CasesTest {
  private static final File CASES = new File("src/test/resources/org/trophic/cases");
  private static final JsonMapper JSON = new JsonMapper();
  private static final Pattern CHOSEN = Pattern.compile(System.getProperty("trophic.cases", ""));

  @TempDir Path folder;

  static Stream<Named<JsonNode>> cases() {
    return Arrays.stream(CASES.listFiles())
        .sorted()
        .flatMap(file -> JSON.readTree(file).valueStream())
        .filter(each -> CHOSEN.matcher(each.get("id").asString()).find())
        .map(each -> Named.of(each.get("id").asString(), each));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void holds(JsonNode given) throws IOException {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();

    int status =
        Main.run(words(given), new Terminal(InputStream.nullInputStream(), out, err, false));

    String id = given.get("id").asString();
    assertThat(given.get("expect")).as(id).isNotEmpty();
    JsonNode tables = JSON.readTree(out.toByteArray()).path("tables");
    for (JsonNode expect : given.get("expect")) {
      assertThat(status)
          .as("%s: %s", id, err.toString(UTF_8))
          .isEqualTo(expect.path("exit").asInt(0));
      if (expect.has("exit")) {
        assertThat(err.toString(UTF_8))
            .as(id)
            .contains(expect.get("says").valueStream().map(JsonNode::asString).toList());
      } else {
        checkRows(id, expect, tables.path(expect.get("table").asString()));
      }
    }
  }

  private List<String> words(JsonNode given) throws IOException {
    Path model = folder.resolve(given.path("file").asString("case.model"));
    Files.writeString(
        model,
        given.path("model").asString(""),
        Charset.forName(given.path("encoding").asString("UTF-8")));
    var words = new ArrayList<>(List.of((given.get("run").asString() + " --json").split(" +")));
    words.replaceAll(word -> word.equals("MODEL") ? model.toString() : word);
    return words;
  }

  private static void checkRows(String id, JsonNode expect, JsonNode rows) {
    assertThat(rows.isArray()).as("%s has the table of %s", id, expect).isTrue();
    JsonNode cells = expect.get("row");
    long hits = rows.valueStream().filter(row -> score(row, cells) == cells.size()).count();
    JsonNode nearest =
        rows.valueStream().max(Comparator.comparingLong(row -> score(row, cells))).orElse(null);
    assertThat(hits)
        .as("%s: the rows with %s, of which the nearest is %s", id, cells, nearest)
        .isBetween(expect.path("count").asLong(1), expect.path("count").asLong(Long.MAX_VALUE));
  }

  private static long score(JsonNode row, JsonNode cells) {
    return cells
        .propertyStream()
        .filter(cell -> agrees(row.path(cell.getKey()), cell.getValue()))
        .count();
  }

  private static boolean agrees(JsonNode found, JsonNode wanted) {
    if (wanted.isArray()) {
      return found.isNumber()
          && Math.abs(found.doubleValue() - wanted.get(0).doubleValue())
              <= wanted.get(1).doubleValue();
    }
    return found.isNumber() && wanted.isNumber()
        ? found.doubleValue() == wanted.doubleValue()
        : found.equals(wanted);
  }
}
