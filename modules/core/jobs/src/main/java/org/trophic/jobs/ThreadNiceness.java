package org.trophic.jobs;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Lowers the operating system's priority for some threads, so that the event thread and drawing are
 * not delayed by jobs. It acts on Linux only, where the JVM ignores a thread's priority.
 */
public final class ThreadNiceness {
  private static final int OF_JOBS = 5;
  private static final int OF_COMPILER = 8;
  private static final int THIS_THREAD = 0;

  private ThreadNiceness() {}

  /** Lowers the calling thread's priority permanently. The threads that it starts inherit that. */
  static void lowerThisThread() {
    lower(THIS_THREAD, OF_JOBS);
  }

  /**
   * Gives the JVM's optimising compiler a slightly lower priority than jobs, so that it does not
   * take their cores.
   */
  public static void lowerCompiler() {
    try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
      for (Path thread : threads.toList()) {
        if (name(thread).startsWith("C2 Compiler")) {
          lower(Integer.parseInt(String.valueOf(thread.getFileName())), OF_COMPILER);
        }
      }
    } catch (IOException _) {
      // This is not Linux.
    }
  }

  private static String name(Path thread) {
    try {
      return Files.readString(thread.resolve("comm"));
    } catch (IOException ended) {
      return "";
    }
  }

  @SuppressWarnings("restricted")
  private static void lower(int thread, int niceness) {
    // Elsewhere the call applies to the whole process.
    if (!System.getProperty("os.name", "").equals("Linux")
        || !ThreadNiceness.class.getModule().isNativeAccessEnabled()) {
      return;
    }
    try {
      Linker linker = Linker.nativeLinker();
      int _ =
          (int)
              linker
                  .downcallHandle(
                      linker.defaultLookup().findOrThrow("setpriority"),
                      FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT))
                  .invokeExact(0, thread, niceness);
    } catch (Throwable failure) {
      System.getLogger(ThreadNiceness.class.getName())
          .log(Level.DEBUG, "Could not lower a thread's priority", failure);
    }
  }
}
