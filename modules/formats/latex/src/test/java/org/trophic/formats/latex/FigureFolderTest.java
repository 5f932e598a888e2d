package org.trophic.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureFolderTest {
  @Test
  void eachArticleHasItsOwnFolderAndKeepsIt(@TempDir Path folder) throws IOException {
    for (int round = 0; round < 2; round++) {
      assertThat(FigureFolder.of(folder.resolve("h=0.5.tex"))).hasFileName("h-0-5-figures");
      assertThat(FigureFolder.of(folder.resolve("h=-0.5.tex"))).hasFileName("h-0-5-figures-2");
      assertThat(FigureFolder.of(folder.resolve("h-0-5.tex"))).hasFileName("h-0-5-figures-3");
    }
  }

  @Test
  void folderWithNoRecordStaysWithTheArticleThatUsesIt(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("h-0-5-figures"));
    Files.writeString(folder.resolve("h=0.5.tex"), "\\includegraphics{h-0-5-figures/1-a.pdf}");

    assertThat(FigureFolder.of(folder.resolve("h=-0.5.tex"))).hasFileName("h-0-5-figures-2");
    assertThat(FigureFolder.of(folder.resolve("h=0.5.tex"))).hasFileName("h-0-5-figures");
  }
}
