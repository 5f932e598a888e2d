package org.trophic.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example plug-in, built by Maven outside the checkout, against the API's jar alone. */
public final class ExamplePlugin {
  private static final Path JAR = Path.of("target/example.recovery.jar").toAbsolutePath();

  private ExamplePlugin() {}

  /** Returns the bundle, which is built once for all the tests of both hosts. */
  public static Path jar(Shell shell) throws IOException, InterruptedException {
    if (!Files.exists(JAR)) {
      shell.need("maven", "command -v mvn");
      shell.run(
          """
          mkdir example && cp -R "$CHECKOUT"/examples/recovery/{pom.xml,src} example
          cp "$PRODUCT/trophic/modules/org-trophic-api.jar" .
          mvn -B -q -f example package "-Dtrophic.api=$PWD/org-trophic-api.jar"
          mkdir -p "$CHECKOUT/application/target"
          cp example/target/example.recovery.jar "$CHECKOUT/application/target"
          """);
    }
    return JAR;
  }
}
