package org.trophic.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's recipes as they are printed, and the shells' completion. */
class ManualTest {
  private static final Path DOCS = Path.of("../docs");

  /** The logistic map's exponent at r = 2.5 is ln |2 - r|, which every recipe prints. */
  private static final String EXPONENT = "-0.693147";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void openAShell() throws IOException {
    shell = new Shell(folder);
  }

  private void saveRecipe(String language, String file) throws IOException {
    String code =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(DOCS.resolve("scripting.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Files.writeString(folder.resolve(file), code);
  }

  @Test
  void theRecipeForR() throws Exception {
    shell.need("r-base-core r-cran-jsonlite", "Rscript -e 'library(jsonlite)'");
    saveRecipe("r", "recipe.R");

    assertThat(shell.run("Rscript recipe.R")).contains(EXPONENT, "-Inf", "periodic");
  }

  @Test
  void theRecipeForPandas() throws Exception {
    // Debian's pandas is for Debian's Python, which may not be the first on the path.
    String python =
        shell.attempt("python3 -c 'import pandas'").status() == 0 ? "python3" : "/usr/bin/python3";
    shell.need("python3-pandas", python + " -c 'import pandas'");
    saveRecipe("python", "recipe.py");

    assertThat(shell.run(python + " recipe.py")).contains(EXPONENT, "-inf", "periodic");
  }

  @Test
  void theRecipeForJShell() throws Exception {
    saveRecipe("java", "recipe.jsh");

    String printed =
        shell.run(
            "jshell -J-XX:TieredStopAtLevel=1 --class-path \"$(trophic classpath)\" -R--add-modules=jdk.incubator.vector - <recipe.jsh");

    assertThat(printed).contains(EXPONENT).doesNotContain("Error", "Exception");
    assertThat(folder.resolve("orbit.png")).isNotEmptyFile();
  }

  @Test
  void bashCompletes() throws Exception {
    Files.writeString(folder.resolve("my.model"), "");

    String printed =
        shell.run(
            """
            source <(trophic completion bash)
            set +e
            try() { COMP_LINE=$1 COMP_POINT=${#1}; _trophic trophic "$2"; echo "<${COMPREPLY[*]}>"; }
            try 'trophic lyap' lyap
            try 'trophic orbit my.m' my.m
            try 'trophic orbit henon --from e' e
            try 'trophic orbit henon --start x=1,y' 1,y
            """);

    assertThat(printed.lines())
        .containsExactly("<lyapunov>", "<my.model>", "<equilibrium>", "<1,y=>");
  }

  @Test
  void zshCompletes() throws Exception {
    shell.need("zsh", "command -v zsh");
    // Completion works only in a shell that edits lines, so one is driven through a terminal.
    Files.writeString(
        folder.resolve("drive.zsh"),
        """
        zmodload zsh/zpty
        zpty user zsh -f -i
        zpty -w user 'autoload -U compinit; compinit -u -D; source <(trophic completion zsh); echo REA""DY'
        zpty -r user seen '*READY*'
        zpty -w user $'trophic lyap\\tlogist\\t --set r\\t2.5; echo DO""NE'
        zpty -r user seen '*DONE*'
        zpty -d user
        print -r -- $seen
        """);

    assertThat(shell.run("TERM=xterm zsh -f drive.zsh")).contains(EXPONENT);
  }

  @Test
  void theReferencePageIsCurrent() throws Exception {
    assertThat(Files.readString(DOCS.resolve("reference.md")))
        .withFailMessage("An option has changed. Run: ./trophic reference > docs/reference.md")
        .isEqualTo(shell.run("trophic reference"));
  }

  @Test
  void theSettingsLineOfAReportRepeatsItsFigure() throws Exception {
    Files.writeString(
        folder.resolve("my model.txt"),
        "x(n+1) = x*exp(r*(1 - x/K))\nparam r = 2, K = 1\nstate x = 0.3\n");
    String run = "trophic orbit 'my model.txt' --vary r=1:3:40 --set K=7 --start x=2";
    shell.run(run + " --out report.html --out first.svg");
    String line =
        Pattern.compile("trophic orbit [^<]*")
            .matcher(Files.readString(folder.resolve("report.html")))
            .results()
            .findFirst()
            .orElseThrow()
            .group()
            .replace("&#39;", "'");

    shell.run(line + " --out second.svg");

    assertThat(line).contains("--set K=7");
    assertThat(folder.resolve("second.svg")).hasSameTextualContentAs(folder.resolve("first.svg"));
  }
}
