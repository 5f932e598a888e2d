package org.trophic.launcher;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/** Makes up for what Java's launcher and console lack on Windows. Elsewhere it does nothing. */
@SuppressWarnings("restricted")
final class Windows {
  private static final int UTF_8_CODE_PAGE = 65001;
  private static final int STANDARD_ERROR = -12;

  private Windows() {}

  private static boolean isRunning() {
    return System.getProperty("os.name", "").startsWith("Windows");
  }

  /**
   * Returns the arguments as they were typed. Java's own have lost each letter outside the ANSI
   * code page.
   */
  static String[] arguments(String[] given) {
    if (!isRunning()) {
      return given;
    }
    try (Arena arena = Arena.ofConfined()) {
      var line = (MemorySegment) function("kernel32", "GetCommandLineW", ADDRESS).invoke();
      MemorySegment count = arena.allocate(JAVA_INT);
      var words =
          (MemorySegment)
              function("shell32", "CommandLineToArgvW", ADDRESS, ADDRESS, ADDRESS)
                  .invoke(line, count);
      var typed = new String[count.get(JAVA_INT, 0)];
      for (int i = 0; i < typed.length; i++) {
        typed[i] =
            words
                .reinterpret(Long.MAX_VALUE)
                .getAtIndex(ADDRESS, i)
                .reinterpret(Long.MAX_VALUE)
                .getString(0, UTF_16LE);
      }
      return restored(given, typed);
    } catch (Throwable _) {
      return given;
    }
  }

  /**
   * Takes the arguments from the end of the whole command line. If Java has expanded a wildcard,
   * the two no longer line up, and its own are kept.
   */
  static String[] restored(String[] given, String[] commandLine) {
    int first = commandLine.length - given.length;
    if (first < 0) {
      return given;
    }
    String[] restored = given.clone();
    for (int i = 0; i < given.length; i++) {
      String typed = commandLine[first + i];
      if (typed.chars().anyMatch(letter -> letter > 127)) {
        restored[i] = typed;
      } else if (!typed.equals(given[i]) && !typed.contains("\"") && !given[i].contains("\"")) {
        // Java and Windows differ over doubled quotes, so only other words must agree.
        return given;
      }
    }
    return restored;
  }

  /**
   * Has the console read output as UTF-8 until the process ends, and notes whether it shows
   * standard error.
   */
  static void prepareConsole() {
    if (!isRunning()) {
      return;
    }
    try (Arena arena = Arena.ofConfined()) {
      int before = (int) function("kernel32", "GetConsoleOutputCP", JAVA_INT).invoke();
      setCodePage(UTF_8_CODE_PAGE);
      Runtime.getRuntime().addShutdownHook(new Thread(() -> setCodePage(before)));
      var error =
          (MemorySegment)
              function("kernel32", "GetStdHandle", ADDRESS, JAVA_INT).invoke(STANDARD_ERROR);
      MethodHandle consoleMode = function("kernel32", "GetConsoleMode", JAVA_INT, ADDRESS, ADDRESS);
      boolean isConsole = (int) consoleMode.invoke(error, arena.allocate(JAVA_INT)) != 0;
      System.setProperty("trophic.stderr.terminal", Boolean.toString(isConsole));
    } catch (Throwable _) {
      // Results are right without it, and only the progress bar and some letters are lost.
    }
  }

  private static void setCodePage(int page) {
    try {
      int _ = (int) function("kernel32", "SetConsoleOutputCP", JAVA_INT, JAVA_INT).invoke(page);
    } catch (Throwable _) {
      // The console keeps the page that it has.
    }
  }

  private static MethodHandle function(
      String library, String name, MemoryLayout result, MemoryLayout... arguments) {
    return Linker.nativeLinker()
        .downcallHandle(
            SymbolLookup.libraryLookup(library, Arena.global()).findOrThrow(name),
            FunctionDescriptor.of(result, arguments));
  }
}
