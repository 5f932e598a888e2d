package org.trophic.workbench.start;

import java.awt.Desktop;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.netbeans.spi.sendopts.Env;
import org.netbeans.spi.sendopts.Option;
import org.netbeans.spi.sendopts.OptionProcessor;
import org.openide.util.lookup.ServiceProvider;

/**
 * Opens the model files that were double-clicked or named on the command line. The platform passes
 * the arguments of a second start on to the workbench that is already running.
 */
@ServiceProvider(service = OptionProcessor.class)
public final class NamedFiles extends OptionProcessor {
  /** Its paths are URL-encoded, since the platform's start script gives arguments to eval. */
  private static final Option EXPLORE = Option.additionalArguments(Option.NO_SHORT_NAME, "explore");

  private static final CompletableFuture<Boolean> READY = new CompletableFuture<>();

  /** Lets files open from now on: earlier, the last session's scenarios would replace them. */
  static void admit() {
    READY.complete(true);
    // On macOS a double click arrives as an event, and not as an argument.
    if (System.getProperty("os.name", "").startsWith("Mac")) {
      Desktop.getDesktop()
          .setOpenFileHandler(event -> event.getFiles().forEach(file -> open(file.toPath())));
    }
  }

  @Override
  protected Set<Option> getOptions() {
    return Set.of(EXPLORE);
  }

  @Override
  protected void process(Env caller, Map<Option, String[]> values) {
    for (String encoded : values.getOrDefault(EXPLORE, new String[0])) {
      String name = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
      open(caller.getCurrentDirectory().toPath().resolve(name));
    }
  }

  private static void open(Path file) {
    var _ = READY.thenRun(() -> LooseService.exploreFile(file));
  }
}
