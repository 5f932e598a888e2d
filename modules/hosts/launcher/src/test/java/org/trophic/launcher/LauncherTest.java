package org.trophic.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LauncherTest {
  @Test
  void loadsTheVectorApiWithoutAWord() throws Exception {
    assertThat(outputWith("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"))
        .isEqualTo("DoubleVector");
  }

  @Test
  void warnsAndGoesOnWhenTheJvmRefuses() throws Exception {
    assertThat(outputWith("-Dno.exports")).startsWith("warning:").endsWith("absent");
  }

  private static String outputWith(String option) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    var builder = new ProcessBuilder(java, option, "-cp", classPath, Launcher.class.getName(), "3");
    // The JVM would announce these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(3);
    return output;
  }
}
