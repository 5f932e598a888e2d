package org.trophic.export;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.data.DataFile;

/** Writes a run as words that repeat it when they are pasted into this system's shell. */
public final class CommandLine {
  private static final String WINDOW = "window";

  private CommandLine() {}

  /** Returns a whole command. */
  public static String of(String analysis, String model, Options options) {
    return ("trophic " + analysis + " " + quoted(model) + " " + words(options)).strip();
  }

  /**
   * Returns the options that repeat a run. A result reports the window that it searched, but giving
   * that window as an option would restrict the search and fix the plot's axes. So a window is kept
   * only if the user gave it.
   *
   * @param used the settings of the result
   */
  public static Options repeating(Options given, Options used) {
    Options options = used.without(WINDOW);
    for (String window : given.get(WINDOW)) {
      options = options.with(WINDOW, window);
    }
    return given.overriddenBy(options);
  }

  /** Returns options as they are typed. */
  public static String words(Options options) {
    var words = new ArrayList<String>();
    for (String name : options.names()) {
      for (String value : options.get(name)) {
        // A flag takes its value only after an equals sign, as does a value that looks like an
        // option.
        boolean joined = List.of("true", "false").contains(value) || value.startsWith("--");
        words.add(
            "--"
                + name
                + (value.equals("true")
                    ? ""
                    : (joined ? "=" : " ") + quoted(DataFile.shown(value))));
      }
    }
    return String.join(" ", words);
  }

  /** Returns a word that a shell passes on as it is. */
  public static String quoted(String word) {
    return Quoting.current().quoted(word);
  }
}
