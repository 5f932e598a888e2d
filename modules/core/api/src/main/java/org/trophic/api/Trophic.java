package org.trophic.api;

import java.io.IOException;
import java.nio.file.Path;
import org.openide.util.Lookup;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Host;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;

/**
 * The entry point for scripts. It runs any analysis without a window, and gives the same digits as
 * the command line.
 *
 * {@snippet :
 * Model ricker = Trophic.model("ricker").with("r", 3);
 * Result result = Trophic.run("lyapunov", ricker, Options.none().with("steps", 100_000));
 * double exponent = result.table("lyapunov").column("lambda1").number(0);
 * }
 */
public final class Trophic {
  private Trophic() {}

  /** Returns the version of Trophic that is running, such as {@code 1.2.0}. */
  public static String version() {
    return "0.1.0";
  }

  /**
   * Opens the installed model with this id, or else the file with this name.
   *
   * @throws InputException if there is neither, or the file is not a model
   */
  public static Model model(String idOrFile) {
    return host().model(idOrFile);
  }

  /**
   * Runs an analysis on all cores. Interrupting the thread returns the part computed so far, marked
   * as cut short.
   *
   * @param options the analysis's own, and {@code set} and {@code start}, as on the command line
   * @throws InputException if there is no such analysis, or it refuses the model or the options
   */
  public static Result run(String analysis, Model model, Options options) {
    return host().run(analysis, model, options);
  }

  /**
   * Writes a result in the format that the file's extension names. The file is written completely
   * or not at all.
   *
   * @param options those that go with {@code --out}, such as {@code table} and {@code size}
   * @throws InputException if the extension or an option is wrong
   */
  public static void write(Result result, Path file, Options options) throws IOException {
    host().write(result, file, options);
  }

  private static Host host() {
    Host found = Lookup.getDefault().lookup(Host.class);
    if (found == null) {
      throw new IllegalStateException("The module trophic-script is not on the class path");
    }
    return found;
  }
}
