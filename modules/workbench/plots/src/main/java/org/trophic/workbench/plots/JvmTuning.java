package org.trophic.workbench.plots;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.openide.modules.OnStart;
import org.openide.modules.Places;
import org.openide.util.RequestProcessor;
import org.trophic.jobs.ThreadNiceness;

/** Tunes the JVM for a desktop, where an option at its start would not do. */
@OnStart
public final class JvmTuning implements Runnable {
  private static final String PACKAGES =
      """
      com/formdev com/sun/org java/awt java/beans java/io java/lang/classfile java/util/jar
      java/util/regex java/util/stream java/util/zip javax/swing jdk/internal/classfile
      jdk/internal/jimage org/jfree org/netbeans org/openide org/scilab org/trophic/jobs/settings
      org/trophic/workbench sun/awt sun/java2d sun/swing
      """;

  @Override
  public void run() {
    // The platform waits for this method before it shows a window.
    RequestProcessor.getDefault()
        .execute(() -> {
          focusCompiler();
          ThreadNiceness.lowerCompiler();
        });
  }

  /**
   * Keeps the optimising compiler for numerical code. On a small machine it has one thread, which a
   * drag would keep busy with Swing, the platform and the rasteriser for half a minute, while the
   * kernels wait in its queue at a fraction of their speed. The quick compiler is good enough for
   * the libraries.
   */
  private static void focusCompiler() {
    String patterns =
        Arrays.stream(PACKAGES.strip().split("\\s+"))
            .map(name -> '"' + name + "/*.*\"")
            .collect(Collectors.joining(", "));
    Path file = Places.getCacheSubfile("compiler-directives.json").toPath();
    try {
      Files.writeString(file, "[{match: [" + patterns + "], c2: {Exclude: true}}]");
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {'"' + file.toString() + '"'}},
              new String[] {String[].class.getName()});
    } catch (IOException | JMException | JMRuntimeException failure) {
      System.getLogger(JvmTuning.class.getName())
          .log(Level.INFO, "The first drags will be slower", failure);
    }
  }
}
