package org.trophic.project.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Request;
import org.trophic.project.Stock;

class ResultCacheTest {
  private static final Model MODEL = Stock.fixture().model("stock");
  private static final Request REQUEST = new Request("rests", MODEL, Options.none().with("a", 1));

  private static Result everything(double[] x) {
    double[] zeros = new double[x.length];
    Look look =
        Look.plain().labelled("λ").coloured(3).with(Look.Dash.DOTTED).with(Look.Marker.HALF);
    Axis axis = Axis.time().within(new Range(1, 2)).logarithmic(true);
    Layer layer = Layer.points(x, x).withTexts(List.of("H")).with(look.with(Look.Weight.STRONG));
    return Result.of(
            Table.of(
                "t",
                List.of(
                    Column.variable("period", x),
                    Column.integers("period", zeros),
                    Column.booleans("proven", zeros),
                    Column.texts("kind", zeros, List.of("nœud")))))
        .withFigures(List.of(Figure.of("f", "F", axis, Axis.parameter(MODEL, "E"), List.of(layer))))
        .withFindings(List.of("Found."))
        .withSettings(Options.none().with("vary", "a=1:2").with("vary", "b=1:2"))
        .withWarnings(List.of(new Warning("first", "One.")))
        .incomplete(new Warning("unproven", "Two."));
  }

  private static byte[] encoded(Result result) throws IOException {
    var bytes = new ByteArrayOutputStream();
    ResultEncoder.write(result, bytes);
    return bytes.toByteArray();
  }

  /** The comparison is by reflection, so a field that the API gains and the cache lacks shows. */
  @Property(tries = 20, seed = "1")
  void aResultComesBackBitForBit(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    double[] x = random.longs(random.nextInt(9000)).mapToDouble(Double::longBitsToDouble).toArray();
    Result result = everything(x);
    Result read = ResultDecoder.read(new ByteArrayInputStream(encoded(result)));
    assertThat(read)
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, double[].class)
        .isEqualTo(result);
  }

  @Test
  void aFileWithAnyByteDamagedOrCutOffIsDroppedOrStillRight(@TempDir Path folder)
      throws IOException {
    var cache = new ResultCache(Stock.copyTo(folder));
    Result result = everything(new double[] {1, Double.NaN, -0.0});
    String key = ResultCache.key(REQUEST);
    cache.put(REQUEST, result);
    Path file = folder.resolve(".trophic/results/" + key);
    byte[] sound = Files.readAllBytes(file);
    for (int i = 0; i < sound.length; i++) {
      byte[] damaged = sound.clone();
      damaged[i] ^= 0x10;
      Files.write(file, damaged);
      Optional<Result> read = cache.get(key);
      assertThat(Files.exists(file)).isEqualTo(read.isPresent());
      assertThat(encoded(read.orElse(result))).isEqualTo(sound);
      Files.write(file, Arrays.copyOf(sound, i));
      assertThat(cache.get(key)).isEmpty();
    }
  }

  @Test
  void aForgedCountIsRefusedBeforeMemoryIsTaken() throws IOException {
    byte[] sound = encoded(everything(new double[] {1}));
    byte[] plain = new GZIPInputStream(new ByteArrayInputStream(sound)).readAllBytes();
    int refused = 0;
    for (int i = 0; i < plain.length; i++) {
      var forged = new ByteArrayOutputStream();
      try (var gzip = new GZIPOutputStream(forged)) {
        gzip.write(plain, 0, i);
        gzip.write(0x7f);
        gzip.write(plain, i + 1, plain.length - i - 1);
      }
      try {
        ResultDecoder.read(new ByteArrayInputStream(forged.toByteArray()));
      } catch (IOException _) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(plain.length / 2);
  }

  @Test
  void theKeyChangesWithAllThatAResultDependsOn() {
    Options options = REQUEST.options();
    List<Request> requests =
        List.of(
            REQUEST,
            new Request("other", MODEL, options),
            new Request("rests", MODEL.with("E", Math.nextUp(0.25)), options),
            new Request("rests", MODEL.withStart("x", 2), options),
            new Request("rests", Model.parse(MODEL.text().replace("- E", "+ E")), options),
            new Request("rests", MODEL, options.with("a", 1)));
    assertThat(requests.stream().map(ResultCache::key)).doesNotHaveDuplicates();
    Request reordered = new Request("rests", MODEL, Options.none().with("b", 2).with("a", 1));
    assertThat(ResultCache.key(new Request("rests", MODEL, options.with("b", 2))))
        .isEqualTo(ResultCache.key(reordered));
  }
}
