package org.trophic.features;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Model;
import org.trophic.cli.Main;
import org.trophic.cli.Terminal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A kind of model that only the tests know, with an engine and a linearizer that only they
 * register.
 */
class NewKindOfModelTest {
  private static final String DRIVEN = "title INPUTS\nx' = k*x\nparam k = 0.5\nstate x = 3";

  /** The eigenvalues at the origin are a + i and a - i. */
  private static final String FRACTIONAL =
      "title FRACTIONAL_ORDER\nx' = a*x - y\ny' = x + a*y\nparam a = 0.5\nstate x = 0.1, y = -0.1";

  @TempDir Path folder;

  private record Call(int status, JsonNode tables, String err) {}

  private Call call(String model, String verb, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("new.featured"), model);
    var words = new ArrayList<>(List.of(verb, file.toString()));
    words.addAll(List.of(options));
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status = Main.run(words, new Terminal(InputStream.nullInputStream(), out, err, false));
    return new Call(
        status, new JsonMapper().readTree(out.toByteArray()).path("tables"), err.toString(UTF_8));
  }

  @Test
  void itsEngineServesTheAnalysesThatFollowOrbits() throws IOException {
    JsonNode trajectory = call(DRIVEN, "trajectory", "--json").tables().path("trajectory");
    JsonNode regimes = call(DRIVEN, "orbit", "--vary", "k=1,2", "--json").tables().path("regimes");
    JsonNode exponents = call(DRIVEN, "lyapunov", "--json").tables().path("lyapunov");

    assertThat(trajectory.get(2).get("x").asDouble()).isCloseTo(3 / Math.E, within(1e-15));
    assertThat(regimes.valueStream().map(row -> row.get("extinct").asString()))
        .containsExactly("x", "x");
    assertThat(exponents.get(0).get("lambda1").asDouble()).isEqualTo(-0.5);
  }

  @Test
  void itsLinearizerDecidesStabilityAndPlacesTheHopfPoint() throws IOException {
    JsonNode equilibria = call(FRACTIONAL, "equilibria", "--json").tables().path("equilibria");
    JsonNode points =
        call(FRACTIONAL, "continue", "--vary", "a=-1:2", "--json").tables().path("points");

    // The ordinary flow is unstable from a = 0 on.
    assertThat(equilibria.get(0).get("stability").asString()).isEqualTo("stable");
    assertThat(points).hasSize(1);
    assertThat(points.get(0).get("type").asString()).isEqualTo("hopf");
    assertThat(points.get(0).get("a").asDouble()).isCloseTo(1, within(1e-8));
    assertThat(points.get(0).get("coefficient").isNull()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"portrait", "equilibria", "formulas", "sensitivity", "bounds", "survey"})
  void anAnalysisThatDoesNotDeclareTheFeatureRefusesItAndIsNotOffered(String analysis)
      throws IOException {
    Call call = call(DRIVEN, analysis);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("inputs", analysis);
    assertThat(isOffered(analysis)).isFalse();
    assertThat(isOffered("trajectory")).isTrue();
  }

  @Test
  void soDoesATransform() throws IOException {
    Call call = call(DRIVEN, "derive", "--as", "euler");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("inputs", "euler");
  }

  /** The workbench's menu greys each analysis that does not suit the model. */
  private static boolean isOffered(String analysis) {
    return Catalogue.installed()
        .analyzer(analysis)
        .declaration()
        .suits(FeaturedModels.featured(Model.parse(DRIVEN)));
  }
}
