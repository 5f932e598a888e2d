package org.trophic.cli;

import java.io.IOException;
import org.openide.util.lookup.ServiceProvider;

/** {@code trophic serve}: a resident engine for programs, such as the Python and R packages. */
@ServiceProvider(service = Command.class, position = 650)
public final class ServeCommand implements Command {
  @Override
  public String name() {
    return "serve";
  }

  @Override
  public String usage() {
    return "";
  }

  @Override
  public String summary() {
    return "Answers requests in lines of JSON on standard input, for Python, R and other programs.";
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    var _ = arguments.exactly();
    Runnable onLostReader = () -> {};
    if (terminal.ownsProcess()) {
      System.setProperty("trophic.resident", "true");
      onLostReader = () -> System.exit(FAILED);
      var _ =
          ProcessHandle.current()
              .parent()
              .map(parent -> parent.onExit().thenRun(() -> System.exit(FAILED)));
    }
    new ResidentEngine(new Replies(terminal.out(), onLostReader)).serve(terminal.in());
    return DONE;
  }
}
