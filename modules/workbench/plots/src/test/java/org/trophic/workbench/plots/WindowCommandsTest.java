package org.trophic.workbench.plots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.export.Quoting;
import org.trophic.jobs.Request;
import org.trophic.workbench.shell.Scenario;

class WindowCommandsTest {
  private final Scenario scenario = Scenario.of("s", Model.parse(TestHome.TEXT));

  private String command(Model model, Options options, Optional<String> argument) {
    return WindowCommands.of(
        new Request("probe", model, options), scenario, argument, List.of(), Quoting.POSIX);
  }

  @Test
  void itHoldsWhatDiffersFromTheTextWithEachNameOnce() {
    Model model = scenario.model().with("a", 3).with("b", 9).withStart("x", 0.25);
    Options options = Options.none().with("set", "b=-1").with("flag", "true").with("vary", "a=1:2");

    assertThat(command(model, options, Optional.of("ricker")))
        .isEqualTo("trophic probe ricker --set a=3,b=-1 --start x=0.25 --flag --vary a=1:2");
  }

  @Test
  void aShellGivesBackAnyNameOrTextAsItIs() throws Exception {
    String name = "it's $(echo run) `x` \"y\"\n*.model";
    String script = "trophic() { printf '%s|' \"$2\"; [ \"$2\" != - ] || cat; }; ";

    assertThat(shell(script + command(scenario.model(), Options.none(), Optional.of(name))))
        .isEqualTo(name + "|");
    assertThat(shell(script + command(scenario.model(), Options.none(), Optional.empty())))
        .isEqualTo("-|" + TestHome.TEXT);
  }

  private static String shell(String script) throws IOException {
    return new String(
        new ProcessBuilder("sh", "-c", script).start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void onWindowsAModelWithNoFileIsSavedForTheCommand() {
    var request = new Request("probe", scenario.model().with("a", 3), Options.none());

    String command =
        WindowCommands.of(request, scenario, Optional.empty(), List.of(), Quoting.WINDOWS);

    assertThat(command).startsWith("trophic probe ").endsWith(".model --set \"a=3\"");
    assertThat(Path.of(command.split(" ")[2])).hasContent(TestHome.TEXT);
  }
}
