package org.trophic.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophic.api.InputException;

class TextFilesTest {
  private static final String TEXT = "title Hénon’s “map”\nx(n+1) = 2·x\n";

  @Test
  void everyEncodingAndLineEndGivesTheSameText() {
    for (String encoding :
        List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252")) {
      for (String mark :
          encoding.startsWith("w")
              ? List.of("")
              : encoding.contains("32") ? List.of("\uFEFF") : List.of("", "\uFEFF")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          byte[] bytes = (mark + TEXT.replace("\n", end)).getBytes(Charset.forName(encoding));

          TextFiles.Contents contents = TextFiles.decode("file", bytes);
          assertThat(contents.text()).as(encoding).isEqualTo(TEXT);
          if (encoding.equals("UTF-8")) {
            assertThat(contents.warning()).isEmpty();
          } else {
            assertThat(contents.warning().orElseThrow().message()).containsIgnoringCase(encoding);
          }
        }
      }
    }
  }

  @Test
  void whatIsNotPlainTextIsNamed(@TempDir Path folder) throws IOException {
    Path large = Files.write(folder.resolve("large"), new byte[4 * InputLimits.CHARACTERS + 1]);

    refused(() -> TextFiles.read(large), "4 MB");
    refused(() -> TextFiles.read(folder), "folder");
    refused(() -> TextFiles.read(folder.resolve("absent")), "no file");
    refused(() -> TextFiles.decode("file", "{\\rtf1 x}".getBytes(UTF_8)), "plain text");
    refused(() -> TextFiles.decode("file", new byte[] {1, 0, 0, 0, 0, 0, 0, 2}), "not a text file");
  }

  private static void refused(Runnable reading, String phrase) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(reading::run)
        .withMessageContaining(phrase);
  }
}
