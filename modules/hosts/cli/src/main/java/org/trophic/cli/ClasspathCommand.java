package org.trophic.cli;

import java.io.IOException;
import org.openide.util.lookup.ServiceProvider;

/** {@code trophic classpath}. */
@ServiceProvider(service = Command.class, position = 700)
public final class ClasspathCommand implements Command {
  @Override
  public String name() {
    return "classpath";
  }

  @Override
  public String usage() {
    return "";
  }

  @Override
  public String summary() {
    return "Prints the class path on which JShell or a Java program can run any analysis.";
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    arguments.exactly();
    terminal.print(System.getProperty("java.class.path") + "\n");
    return DONE;
  }
}
