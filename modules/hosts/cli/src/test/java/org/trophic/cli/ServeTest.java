package org.trophic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ServeTest {
  private static final String RUN =
      "\"method\": \"run\", \"analysis\": \"squares\", \"model\": {\"text\": %s}"
          .formatted(new JsonPrimitive(Call.RICKER));

  /** Returns the messages after the greeting. */
  private static List<JsonObject> replies(String... lines) {
    Call call = Call.withInput(String.join("\n", lines), "serve");
    assertThat(call.status()).isZero();
    assertThat(call.err()).isEmpty();
    assertThat(call.out()).startsWith("{\"id\":null,\"ready\":{\"protocol\":1,");
    return call.out()
        .lines()
        .skip(1)
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  private static String message(JsonObject reply) {
    return reply.getAsJsonObject("error").get("message").getAsString();
  }

  private static JsonObject squares(JsonObject reply) {
    JsonObject table =
        reply.getAsJsonObject("result").getAsJsonArray("tables").get(0).getAsJsonObject();
    return table.getAsJsonArray("columns").get(1).getAsJsonObject();
  }

  @Test
  void aTableComesAsValuesOrAsTheirBits() {
    String options = ", \"options\": {\"vary\": [\"r=0.1,3\"], \"threads\": 1}";

    List<JsonObject> replies =
        replies(
            "{\"id\": \"a\", " + RUN + options + "}\r",
            "",
            "{\"id\": 2, \"binary\": true, " + RUN + options + "}");

    assertThat(replies)
        .extracting(reply -> reply.get("id").toString())
        .containsExactly("\"a\"", "2");
    assertThat(squares(replies.get(0)).get("values")).hasToString("[" + 0.1 * 0.1 + ",9.0]");
    ByteBuffer bits =
        ByteBuffer.wrap(
                Base64.getDecoder().decode(squares(replies.get(1)).get("bits").getAsString()))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(List.of(bits.getDouble(), bits.getDouble())).containsExactly(0.1 * 0.1, 9.0);
  }

  @Test
  void aBadRequestGetsAnErrorAndTheEngineGoesOn() {
    List<JsonObject> replies =
        replies(
            "{\"id\": 1,",
            "[1]",
            "[".repeat(100_000),
            "x".repeat(RequestLines.MOST_BYTES + 1),
            "{\"id\": 2}",
            "{\"id\": 3, \"method\": \"rnu\"}",
            "{\"id\": 4, \"method\": \"model\", \"model\": 5}",
            "{\"id\": 5, " + RUN + ", \"options\": {\"vary\": {}}}",
            "{\"id\": 6, " + RUN + ", \"options\": {\"out\": \"a.csv\"}}",
            "{\"id\": 7, " + RUN + "}");

    assertThat(replies.subList(0, 9))
        .extracting(ServeTest::message)
        .zipSatisfy(
            List.of(
                "not valid JSON",
                "one JSON object",
                "not valid JSON",
                "limit of 16 MB",
                "lacks \"method\"",
                "no method \"rnu\"",
                "\"model\" must be an object",
                "\"vary\" must be",
                "--out is not an option"),
            (message, part) -> assertThat(message).contains(part));
    assertThat(squares(replies.get(9)).get("values")).hasToString("[0.25,3.0625,9.0]");
  }

  @Property(tries = 60, seed = "24")
  void aDamagedRequestGetsOneReplyThatIsNoInternalError(
      @ForAll @IntRange(max = 80) int place,
      @ForAll @Chars({'{', '}', '[', '"', ',', ':', '1', '\\', 'é'}) char sign) {
    var request = new StringBuilder("{\"id\": 1, " + RUN + "}");
    request.setCharAt(place, sign);

    assertThat(replies(request.toString()))
        .singleElement()
        .asString()
        .doesNotContain("\"failure\"");
  }
}
