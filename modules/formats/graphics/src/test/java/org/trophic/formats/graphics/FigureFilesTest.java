package org.trophic.formats.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ExportSettings.Size;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.view.Sheet;
import org.trophic.export.Export;
import org.w3c.dom.Element;

class FigureFilesTest {
  private static final String WORDS = "</text><script>&amp; \"1\"";
  private static final ExportSettings COLUMN = ExportSettings.defaults().withSize(new Size(84, 60));

  @TempDir Path folder;
  @TempDir Path home;

  private static Figure figure() {
    double[] x = IntStream.range(0, 2000).mapToDouble(i -> i / 2000.0).toArray();
    return Figure.of(
        "f",
        "Exponents",
        Axis.of(Axis.Role.PARAMETER, "alpha", WORDS + "\0\uD800"),
        Axis.of(Axis.Role.QUANTITY, "lambda1", ""),
        List.of(
            Layer.of(Layer.Kind.DENSITY, x, x).with(Look.plain().with(Look.Weight.STRONG)),
            Layer.line(new double[] {0, 1}, new double[] {1, 0}).with(Look.plain().coloured(1))));
  }

  private static ResultDocument document() {
    Table table = Table.of("t", List.of(Column.numbers("v", new double[] {1})));
    return new ResultDocument("a", "m", "1", Result.of(table).withFigures(List.of(figure())));
  }

  private Path write(String name, ExportSettings settings) throws IOException {
    Export.write(document(), settings, folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void aPngHasThePixelsOfItsSizeAndRecordsItsResolution() throws IOException {
    Path file = write("a.PNG", COLUMN.withDpi(254));
    BufferedImage image = ImageIO.read(file.toFile());
    byte[] bytes = Files.readAllBytes(file);
    int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");

    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(840, 600);
    assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4)).as("dots a metre").isEqualTo(10_000);
    assertThat(image.getRGB(839, 599)).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void anSvgHasItsSizeVectorLinesAndTextThatStaysText() throws Exception {
    Path file = write("a.svg", COLUMN);
    var parsers = DocumentBuilderFactory.newDefaultNSInstance();
    parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    Element svg = parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement();

    assertThat(svg.getNamespaceURI()).isEqualTo(SvgWriter.NAMESPACE);
    assertThat(svg.getAttribute("width") + svg.getAttribute("height")).isEqualTo("84mm60mm");
    assertThat(svg.getTextContent()).contains(WORDS, "α", "λ1", "data:font/ttf");
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("image").getLength()).isEqualTo(1);
    assertThat(Files.readString(file)).contains("stroke=\"rgb(213,94,0)\"");
  }

  @Test
  void aPdfHasItsSizeAndRealTextAndLooksLikeThePng() throws IOException {
    BufferedImage png = ImageIO.read(write("a.png", COLUMN).toFile());
    Path file = write("a.pdf", COLUMN);
    try (var pdf = Loader.loadPDF(file.toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(84, within(1e-3));
      assertThat(new PDFTextStripper().getText(pdf)).contains(WORDS, "α", "λ");
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("/FontFile2");
      BufferedImage drawn = new PDFRenderer(pdf).renderImageWithDPI(0, 300);
      for (int colour : new int[] {0xFF0072B2, 0xFFD55E00}) {
        assertThat(rowOf(drawn, colour)).isCloseTo(rowOf(png, colour), within(2.0));
      }
    }
  }

  private static double rowOf(BufferedImage image, int colour) {
    return IntStream.range(0, image.getHeight())
        .filter(y -> image.getRGB(300, y) == colour)
        .average()
        .orElseThrow();
  }

  @Test
  void aSheetIsLettered() throws IOException {
    Path file = folder.resolve("sheet.pdf");
    Export.write(Sheet.of(List.of(figure(), figure()), true), ExportSettings.defaults(), file);
    try (var pdf = Loader.loadPDF(file.toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("(a) Exponents", "(b) Exponents");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf"})
  void theSameFigureGivesTheSameFile(String ending) throws IOException {
    assertThat(write("a." + ending, COLUMN)).hasSameBinaryContentAs(write("b." + ending, COLUMN));
  }

  @Test
  void aRefusedRequestLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "old");

    refused("a.png", COLUMN.withSize(new Size(2000, 2000)), "50 million");
    refused("a.png", COLUMN.withFigure("none"), "no figure");
    refused("a.jpg", COLUMN, ".csv .eps .gif .json .pdf .png .svg .tiff");
    refused("missing/a.csv", COLUMN, "its folder does not exist");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }

  private void refused(String name, ExportSettings settings, String message) {
    assertThatThrownBy(() -> write(name, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void tablesLoadNoToolkitAndFiguresNeedNoFontsAndPrintNothing() throws Exception {
    assertThat(run("-verbose:class", "a.csv", "a.json"))
        .contains("JsonFormat")
        .doesNotContain("java.awt.", "org.jfree.", "org.apache.pdfbox.", "org.apache.batik.");
    assertThat(run("-Djava.awt.headless=true", "a.svg", "a.png", "a.pdf")).isEmpty();
    assertThat(folder.toFile().list()).hasSize(5);
  }

  private String run(String flag, String... names) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ArrayList<>(
            List.of(java, flag, "-Duser.home=" + home, "-XX:TieredStopAtLevel=1", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Writer.class.getName()));
    Arrays.stream(names).forEach(name -> command.add(folder.resolve(name).toString()));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static final class Writer {
    public static void main(String[] files) throws IOException {
      for (String file : files) {
        Export.write(document(), COLUMN, Path.of(file));
      }
    }
  }
}
