package org.trophic.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;

/** The folder that holds this module: {@code spark}, in the user's folder. */
final class SparkFolder {
  static final Path LOG = jarOf(SparkFolder.class).resolveSibling("driver.log");
  static final Path PLUGINS = jarOf(SparkFolder.class).resolve("../../plugins").normalize();

  private SparkFolder() {}

  /** The platform's class loaders give a jar: URL, and the others a file: URL. */
  static Path jarOf(Class<?> type) {
    String path = type.getProtectionDomain().getCodeSource().getLocation().getPath();
    String file = path.replaceFirst("^file:", "").replace("!/", "").replace("+", "%2B");
    return new File(URLDecoder.decode(file, UTF_8)).toPath();
  }

  /** Spark's messages hold whole stack traces, so only the first line of the cause is shown. */
  static IOException failure(String what, Throwable failure) {
    LoggerFactory.getLogger(SparkFolder.class).error(what, failure);
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String cause = root.toString().lines().findFirst().orElseThrow();
    return new IOException(what + ": " + cause + " (see " + LOG + ")", failure);
  }
}
