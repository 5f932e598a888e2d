package org.trophic.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Starts the workbench with no shell script, as Windows and a macOS application must. The packages
 * hold this class in {@code lib/trophic-workbench.jar}, whose manifest names the platform's jars.
 */
public final class Workbench {
  private Workbench() {}

  /** Opens the workbench, and in it these model files. */
  public static void main(String[] files) throws Exception {
    Path jar = Path.of(Workbench.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path product = jar.resolve("../../product").normalize();
    String home = System.getenv().getOrDefault("TROPHIC_HOME", "");
    Path userFolder =
        (home.isEmpty() ? Path.of(System.getProperty("user.home"), ".trophic") : Path.of(home))
            .toAbsolutePath()
            .resolve("workbench");

    System.setProperty("netbeans.home", product.resolve("platform").toString());
    System.setProperty("netbeans.dirs", clusters(product));
    System.setProperty("netbeans.user", userFolder.toString());
    Path restartMark = userFolder.resolve("var/restart");
    Files.deleteIfExists(restartMark);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> restartIfAsked(restartMark, jar)));
    Class.forName("org.netbeans.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments(userFolder, Windows.arguments(files)));
  }

  private static String clusters(Path product) throws IOException {
    return Files.readAllLines(product.resolve("etc/trophic.clusters")).stream()
        .filter(name -> !name.isBlank())
        .map(name -> product.resolve(name.strip()).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String[] arguments(Path userFolder, String[] files) {
    var words =
        new ArrayList<>(List.of("--branding", "trophic", "--userdir", userFolder.toString()));
    if (files.length > 0) {
      words.add("--explore");
    }
    for (String file : files) {
      words.add(URLEncoder.encode(new File(file).getAbsolutePath(), StandardCharsets.UTF_8));
    }
    return words.toArray(String[]::new);
  }

  /** The platform asks for a restart by leaving a file behind, for its start script to find. */
  private static void restartIfAsked(Path mark, Path jar) {
    if (!Files.exists(mark)) {
      return;
    }
    try {
      new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "@" + jar.resolveSibling("trophic-workbench.options"),
              "-jar",
              jar.toString())
          .inheritIO()
          .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
