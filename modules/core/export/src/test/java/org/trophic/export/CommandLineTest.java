package org.trophic.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;

class CommandLineTest {
  @Test
  void aShellReadsEachValueAsOneWord() {
    Options options =
        Options.none().with("section", "x<0; rm 'y'").with("cycles", "true").with("pool", "false");

    assertThat(CommandLine.of("orbit", "my model.txt", options))
        .startsWith("trophic orbit 'my model.txt' ")
        .contains(" --section 'x<0; rm '\\''y'\\'''", " --cycles", " --pool=false")
        .doesNotContain("true");
  }

  @Test
  void aWindowThatWasFoundDoesNotBecomeALimit() {
    Options used = Options.none().with("window", "x=0:9").with("seed", "1");
    Options given = Options.none().with("window", "x=0:2");

    assertThat(CommandLine.repeating(Options.none(), used).names()).containsExactly("seed");
    assertThat(CommandLine.repeating(given, used).get("window")).containsExactly("x=0:2");
  }

  @Test
  void theCommandPromptOfWindowsGetsDoubleQuotes() {
    assertThat(
            Stream.of("C:\\a.model", "a=1,b=2", "x<0 & it's", "title: \"a\\\"", "my folder\\")
                .map(Quoting.WINDOWS::quoted))
        .containsExactly(
            "C:\\a.model",
            "\"a=1,b=2\"",
            "\"x<0 & it's\"",
            "\"title: \"\"a\\\\\"\"\"",
            "\"my folder\\\\\"");
  }
}
